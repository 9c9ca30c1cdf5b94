// Builds the package when npm installs it from git.
import {execSync} from 'node:child_process'
import {existsSync} from 'node:fs'

// Before it runs this, npm runs `npm install` in its clone. Under `npm install --global`, which is how pre-commit
// installs hooks, that call is global too, and leaves the clone without the tools of the build.
if (!existsSync('node_modules/esbuild') || !existsSync('node_modules/typescript')) {
  const flags = '--global=false --location=project --prefix=. --workspaces=false --include=dev --include=optional'
  execSync(`npm ci ${flags} --ignore-scripts --no-audit --no-fund`, {stdio: ['ignore', 2, 2]})
}

await import('./build.js')

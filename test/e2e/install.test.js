import fs from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {root} from '../support/command.js'
import {install, pack, run, scratch} from '../support/packed.js'

const folder = scratch()
const fixture = (name) => fs.readFileSync(join(root, 'fixtures/markdown/handbook', name), 'utf8')

test.each([
  ['the tarball', () => [pack(folder)], true],
  ['the tarball, without optional dependencies', () => [pack(folder), '--omit=optional'], false],
  ['a git URL', () => [`git+${pathToFileURL(root)}`], true]
])('installed from %s, every door sorts', (name, source, hasFastParser) => {
  const cwd = join(folder, name.replace(/\W+/g, '-'))
  install(cwd, 'remark-cli@12', ...source())
  fs.writeFileSync(join(cwd, 'a.md'), fixture('input.md'))
  const script = `import {sortMarkdown} from 'remark-scoped-sort/api'; process.stdout.write(sortMarkdown(fs.readFileSync('a.md', 'utf8')).value)`

  expect(fs.existsSync(join(cwd, 'node_modules/satteri'))).toBe(hasFastParser)
  expect(run(cwd, 'npx', 'remark', '--use', 'remark-scoped-sort', 'a.md')).toBe(fixture('output.md'))
  expect(run(cwd, 'npx', 'scoped-sort', 'a.md')).toBe(fixture('output.md'))
  expect(run(cwd, 'npx', 'remark-scoped-sort', 'a.md')).toBe(fixture('output.md'))
  expect(run(cwd, 'node', '--input-type=module', '-e', script)).toBe(fixture('output.md'))
})

test('installed globally from git, as pre-commit installs hooks', () => {
  const prefix = join(folder, 'global')
  run(folder, 'npm', 'install', '--global', '--install-links', '--prefix', prefix, `git+${pathToFileURL(root)}`)
  fs.writeFileSync(join(folder, 'a.md'), fixture('input.md'))
  expect(run(folder, join(prefix, 'bin/scoped-sort'), 'a.md')).toBe(fixture('output.md'))
})

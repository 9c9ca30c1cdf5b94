// Bundles the server with the engine into one file, which the VS Code extension carries too.
import {readFileSync} from 'node:fs'
import {bundle} from '../../scripts/bundle.js'

/** The command loads some packages on demand with `createRequire`, which esbuild does not follow. It follows `require`. */
const includeOnDemandPackages = {
  name: 'include-on-demand-packages',
  setup(build) {
    build.onLoad({filter: /[\\/]src[\\/](?:cli|node)[\\/].*\.ts$/}, ({path}) => ({
      contents: readFileSync(path, 'utf8').replaceAll('createRequire(import.meta.url)(', 'require('),
      loader: 'ts'
    }))
  }
}

await bundle({
  entryPoints: ['src/server.ts'],
  outdir: 'dist',
  alias: {'#load': '../../src/node/load-parsers-for-api.ts'},
  plugins: [includeOnDemandPackages]
})

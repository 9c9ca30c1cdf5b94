// Writes dist/: the types, the public entries, the commands and the JSON Schema.
import {readFileSync, rmSync, writeFileSync} from 'node:fs'
import {build} from 'esbuild'
import ts from 'typescript'
import {bundle} from './bundle.js'
import {findInternalNames} from './internal-names.js'

rmSync('dist', {recursive: true, force: true})
const {fileNames, options} = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {emitDeclarationOnly: true}, ts.sys)
const program = ts.createProgram(fileNames, options)
const errors = ts.getPreEmitDiagnostics(program)
if (errors.length > 0) {
  console.error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)))
  process.exit(1)
}
program.emit()

// Loading hundreds of modules takes longer than sorting most files. Packages stay outside, so that a host and the plugin
// use the same `VFileMessage`.
const modules = {
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  packages: 'external',
  external: ['#load'],
  platform: 'neutral',
  target: 'es2023',
  // A pattern with \p{…} is costly to read. As a call, it is read when it is needed and not at start-up.
  supported: {'regexp-unicode-property-escapes': false},
  logLevel: 'warning'
}
const entryPoints = ['src/index.ts', 'src/api.ts', 'src/satteri.ts']
const mangleProps = new RegExp(`^(?:${findInternalNames(program, entryPoints).join('|')})$`)
await build({...modules, entryPoints, splitting: true, mangleProps})
// src/node/on-demand.ts needs a `require`.
const js = "import {createRequire as requireFrom} from 'node:module'; const require = requireFrom(import.meta.url);"
await build({...modules, entryPoints: ['src/node.ts'], banner: {js}})
await build({
  ...modules,
  entryPoints: ['eslint', 'markdown-it', 'markdownlint', 'prettier'].map((name) => `src/hosts/${name}.ts`),
  external: ['../api.js', '../node.js']
})
// These share no chunk with the entries, which would import it for nothing.
await build({
  ...modules,
  entryPoints: ['src/node/load-parsers-for-api.ts', 'src/parse/load-parsers-bundled.ts', 'src/options/json-schema.ts']
})

const {configSchema} = await import('../dist/options/json-schema.js')
writeFileSync('dist/schema.json', `${JSON.stringify(configSchema(), undefined, 2)}\n`)
rmSync('dist/options/json-schema.js')

/** Has the copy of the fast parser's scripts look for its native code beside the installed package, of the same version. */
const useInstalledNativeCode = {
  name: 'use-installed-native-code',
  setup(build) {
    build.onLoad({filter: /[\\/]satteri[\\/]index\.js$/}, ({path}) => ({
      contents: `
        import {pathToFileURL} from 'node:url'
        import {version} from './package.json'
        const installed = new URL('../index.js', pathToFileURL(createRequire(import.meta.url).resolve('satteri')))
        if (createRequire(installed)('./package.json').version !== version) throw new Error('Another version')
        ${readFileSync(path, 'utf8').replaceAll('import.meta.url', 'installed')}`
    }))
  }
}

/** See src/node/compile-cache.ts. */
const importThroughStarter = {
  name: 'import-through-starter',
  setup(build) {
    build.onLoad({filter: /read-config\.ts$/}, ({path}) => ({
      contents: readFileSync(path, 'utf8').replaceAll('await import(', 'await importModule('),
      loader: 'ts'
    }))
  }
}

// What the commands load on demand stays outside.
rmSync('dist/bin', {recursive: true})
await bundle({
  entryPoints: {
    'scoped-sort': 'src/bin/scoped-sort.ts',
    ssort: 'src/bin/ssort.ts',
    commands: 'src/cli/commands.ts',
    remark: 'src/parse/load-parsers-bundled.ts',
    satteri: 'scripts/fast-parser.js'
  },
  outdir: 'dist/bin',
  external: ['diff', 'ignore', 'picomatch'],
  plugins: [useInstalledNativeCode, importThroughStarter]
})

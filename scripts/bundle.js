import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

/** Bundles for Node, and writes the licences of the packages that went in beside the result. */
export async function bundle(options) {
  const {metafile} = await build({
    bundle: true,
    // Node starts CommonJS faster than an ES module.
    format: 'cjs',
    outExtension: {'.js': '.cjs'},
    banner: {js: `'use strict'; const fileUrl = require('node:url').pathToFileURL(__filename).href;`},
    define: {'import.meta.url': 'fileUrl'},
    // acorn is both imported and required, and would go in twice.
    alias: {
      '#load': fileURLToPath(new URL('../src/node/load-parsers-lazily.ts', import.meta.url)),
      acorn: fileURLToPath(import.meta.resolve('acorn'))
    },
    // A pattern with \p{…} is costly to read. As a call, it is read when it is needed and not at start-up.
    supported: {'regexp-unicode-property-escapes': false},
    minify: true,
    platform: 'node',
    target: 'node20',
    metafile: true,
    logLevel: 'warning',
    ...options
  })
  const folders = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  const notices = [...new Set(folders)].sort().map((folder) => {
    const {name, version, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
    return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`
  })
  writeFileSync(join(options.outdir, 'third-party-licenses.txt'), notices.join('\n---\n\n'))
}

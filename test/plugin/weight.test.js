// What a user of the plugin loads. The package is imported by its name, so these tests read the last build.
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'
import {expect, test} from 'vitest'
import {root} from '../support/command.js'

function bundle(name, options) {
  const stdin = {contents: `import * as all from '${name}'; console.log(all)`, resolveDir: root}
  return build({stdin, bundle: true, format: 'esm', write: false, metafile: true, tsconfigRaw: {}, ...options})
}

/** The inputs are all the files that are imported, also those that a bundler would drop. */
async function parsersOf(name) {
  const {metafile} = await bundle(name, {platform: 'node'})
  const parser = /load-parsers|node_modules\/(?:satteri|micromark|katex|acorn|remark-(?:parse|gfm|math|mdx))\//
  return Object.keys(metafile.inputs).filter((path) => parser.test(path))
}

test('the plugin imports none of the parsers that the API does', async () => {
  expect(await parsersOf('remark-scoped-sort/api')).not.toEqual([])
  expect(await parsersOf('remark-scoped-sort')).toEqual([])
})

test('the plugin takes at most 150 kB in a browser, minified and gzipped', async () => {
  const {outputFiles, warnings} = await bundle('remark-scoped-sort', {platform: 'browser', minify: true})
  expect(warnings).toEqual([])
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(150_000)
})

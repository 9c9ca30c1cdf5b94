// Compiling the command takes a sixth of a short run, so V8's compiled code is kept in a file beside each script.
import {readFileSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {Script} from 'node:vm'
import {isMainThread} from 'node:worker_threads'
import {tryTo} from '../model/try-to.js'

const runtime = `${process.version}-${process.platform}-${process.arch}`

/** A run with threads uses many more functions, so its cache replaces that of a small run. The last byte tells which it was. */
let hasThreads = false
process.once('worker', () => (hasThreads = true))

/** Runs a script of the build, and returns its exports. It must call `importModule` in place of `import()`. */
export function requireCompiled(url: URL): unknown {
  const filename = fileURLToPath(url)
  const cache = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : `${filename}.${runtime}.cache`
  // V8 checks its flags, but of the source only the length.
  const isFresh = cache && tryTo(() => statSync(cache).mtimeMs > statSync(filename).ctimeMs)
  const saved = isFresh ? tryTo(() => readFileSync(cache)) : undefined
  const source = `(function (module, require, __filename, importModule) {${readFileSync(filename, 'utf8')}\n})`
  const script = new Script(source, {filename, cachedData: saved?.subarray(0, -1)})
  // At the end, it also has the functions that have run. Another thread may be stopped while it writes.
  const isOutdated = (): boolean => !saved || !!script.cachedDataRejected || (hasThreads && !saved.at(-1))
  if (cache && isMainThread) process.once('exit', () => isOutdated() && save(cache, script))

  const module = {exports: {}}
  const run = script.runInThisContext() as (...args: unknown[]) => void
  run(module, createRequire(filename), filename, (specifier: string) => import(specifier))
  return module.exports
}

/** Another run may read the file meanwhile. */
function save(cache: string, script: Script): void {
  const draft = `${cache}.${Math.random()}.cache`
  tryTo(() => {
    // In a read-only folder, this fails before any work is done.
    writeFileSync(draft, '')
    writeFileSync(draft, Buffer.concat([script.createCachedData(), Uint8Array.of(Number(hasThreads))]), {flush: true})
    renameSync(draft, cache)
  })
  tryTo(() => rmSync(draft, {force: true}))
}

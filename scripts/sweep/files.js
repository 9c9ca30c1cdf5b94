// Finds real source files on this machine. A file has a `path` and a `read` function.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {extname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {readZip} from './zip.js'

const maxBytes = 24_000
// As in `#!/usr/bin/env bash`.
const shellShebang = /^#!.*\b(ba)?sh\b/
const entities = {lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'", '#x27': "'"}

function ask(command, ...parameters) {
  return spawnSync(command, parameters, {encoding: 'utf8'}).stdout?.trim() ?? ''
}

function* walk(folder) {
  let entries
  try {
    entries = fs.readdirSync(folder, {withFileTypes: true})
  } catch {
    return
  }
  for (const entry of entries) {
    if (entry.name.startsWith('.') || entry.name === '__pycache__') continue
    if (entry.isDirectory()) yield* walk(`${folder}/${entry.name}`)
    else if (entry.isFile()) yield `${folder}/${entry.name}`
  }
}

function read(path, limit = maxBytes) {
  try {
    return fs.statSync(path).size > limit ? '' : fs.readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

/** Takes the source out of a page of Rust's documentation. */
function readRustPage(path) {
  const code = /<pre class="rust"><code>(.*)<\/code><\/pre>/s.exec(read(path, maxBytes * 6))?.[1] ?? ''
  return code
    .replace(/<a [^>]*data-nosnippet[^>]*>\d+<\/a>|<[^>]*>/g, '')
    .replace(/&(lt|gt|amp|quot|#39|#x27);/g, (_, name) => entities[name])
}

function* filesAt(path) {
  const extension = extname(path).slice(1)
  if (path.endsWith('/lib/src.zip')) {
    for (const entry of readZip(path)) {
      if (!entry.name.endsWith('.java') || entry.size > maxBytes) continue
      yield {path: join(path, entry.name), extension: 'java', read: entry.read}
    }
  } else if (path.endsWith('.rs.html')) {
    yield {path, extension: 'rs', read: () => readRustPage(path)}
  } else if (path.includes('/bash-completion/completions/')) {
    yield {path, extension: 'bash', read: () => read(path)}
  } else if (!extension && /\/(s?bin|git-core)\/[^/]+$/.test(path)) {
    if (shellShebang.test(read(path))) yield {path, extension: 'sh', read: () => read(path)}
  } else if (path.includes('/include/c++/')) {
    yield {path, extension: 'hpp', read: () => read(path)}
  } else {
    yield {path, extension, read: () => read(path)}
  }
}

function findRoots(isPortable) {
  const installed = fileURLToPath(new URL('../../node_modules', import.meta.url))
  if (isPortable) return [installed]
  const python = ask('python3', '-c', 'import sysconfig; print(sysconfig.get_path("stdlib"))')
  const rust = ask('rustc', '--print', 'sysroot')
  return [
    installed,
    ...['/usr/include', '/usr/share', '/usr/lib', '/usr/bin', '/usr/sbin'],
    python,
    ask('go', 'env', 'GOROOT'),
    ask('ruby', '-e', 'print RbConfig::CONFIG["rubylibprefix"]'),
    rust && join(rust, 'lib/rustlib/src'),
    rust && join(rust, 'share/doc/rust/html/src')
  ].filter(Boolean)
}

/**
 * Returns the files of each language, by its name, in the order of their paths. `portable` takes only node_modules,
 * and `folder` is a list of more places to look in.
 */
export function findFiles(languages, {portable, folder}) {
  const byName = new Map(languages.map(({name}) => [name, []]))
  const paths = new Set([...findRoots(portable), ...folder].flatMap((root) => [...walk(root)]))
  for (const path of [...paths].sort()) {
    for (const file of filesAt(path)) {
      for (const {name, extensions} of languages) if (extensions.includes(file.extension)) byName.get(name).push(file)
    }
  }
  return byName
}

/** Leaves out what is large, minified or not UTF-8, and what has markers of its own. */
export function isUsable(text) {
  return (
    text !== '' && text.length <= maxBytes && !/^.{400}|\uFFFD|scoped-sort|keep-sorted|sort-(start|end)/m.test(text)
  )
}

// Measures this package and its peers in turn, and prints a Markdown table of medians.
// Usage: npm run bench -- [--runs N] [--only PATTERN] [--pages FOLDER] [FILE…]
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {cpus, tmpdir} from 'node:os'
import {basename, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {sortMarkdown} from 'remark-scoped-sort/api'
import {adoption, awesomeList, shapes} from './inputs.js'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {runs: {type: 'string', default: '5'}, only: {type: 'string', default: ''}, pages: {type: 'string'}}
})
const root = fileURLToPath(new URL('..', import.meta.url))
const folder = fs.mkdtempSync(join(tmpdir(), 'scoped-sort-bench-'))
process.on('exit', () => fs.rmSync(folder, {recursive: true}))

function save(name, text) {
  fs.mkdirSync(join(folder, name, '..'), {recursive: true})
  fs.writeFileSync(join(folder, name), text)
  return join(folder, name)
}

// Node reads these certificates at every start, which is no part of either side's work.
delete process.env.NODE_EXTRA_CA_CERTS

function measure(args, isTask, env = process.env) {
  const start = performance.now()
  const stdio = ['ignore', 'pipe', isTask ? 'inherit' : 'ignore', 'pipe']
  const {status, output} = spawnSync(process.execPath, ['--require', './bench/peak.cjs', ...args], {
    cwd: root,
    env,
    stdio,
    encoding: 'utf8'
  })
  if (status !== 0 && (isTask || status !== 1)) throw new Error(`node ${args.join(' ')} exited with ${status}`)
  return {time: isTask ? Number(output[1]) : performance.now() - start, memory: Number(output[3]) / 1024}
}

const task =
  (name, file, options = {}) =>
  () =>
    measure(['bench/task.js', name, file, JSON.stringify(options)], true)
const checkCommand = ['dist/bin/scoped-sort.cjs', '--check', '--no-config']
const ours =
  (path, ...flags) =>
  () =>
    measure([...checkCommand, ...flags, path])
const lint = (path) => () =>
  measure([
    'node_modules/remark-cli/cli.js',
    '--no-config',
    '--no-stdout',
    '--frail',
    '--use',
    'remark-gfm',
    '--use',
    'remark-lint-alphabetize-lists',
    path
  ])
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** `prepare` gives the two sides. It is called only for the rows that are asked for. */
function row(name, prepare) {
  if (!new RegExp(values.only).test(name)) return
  const sides = prepare()
  const rounds = Array.from({length: Number(values.runs)}, () => sides.map((side) => side()))
  const [a, b] = sides.map((_, side) => ({
    time: median(rounds.map((each) => each[side].time)),
    memory: median(rounds.map((each) => each[side].memory))
  }))
  const show = ({time, memory}) => `${Math.round(time)} ms, ${Math.round(memory)} MiB`
  console.log(
    `| ${name} | ${show(a)} | ${show(b)} | ${(a.time / b.time).toFixed(2)} | ${(a.memory / b.memory).toFixed(2)} |`
  )
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, medians of ${values.runs}\n`)
console.log('| work | this | baseline | time ratio | memory ratio |\n| --- | --- | --- | --- | --- |')

row('importing the plugin, against importing remark', () =>
  ['remark-scoped-sort', 'remark'].map((name) => () => measure(['bench/import.js', name], true))
)

const files =
  positionals.length > 0
    ? positionals.map((path) => resolve(process.env.INIT_CWD ?? '', path))
    : [save('generated.md', awesomeList(400_000))]
for (const file of files) {
  const name = basename(file)
  const sorted = () => save('sorted.md', sortMarkdown(fs.readFileSync(file, 'utf8')).value)
  row(`\`--check\` on ${name}, against remark-cli`, () => [ours(file), lint(file)])
  row(`\`--check\` without the compile cache on ${name}, against remark-cli`, () => [
    () => measure([...checkCommand, file], false, {...process.env, NODE_DISABLE_COMPILE_CACHE: '1'}),
    lint(file)
  ])
  row(`\`sortMarkdown\` on ${name}, against a remark round trip`, () => [
    task('sortMarkdown', file),
    task('markdown', file)
  ])
  row(`plugin to HTML on ${name}, against none`, () => [task('html+plugin', file), task('html', file)])
  row(`plugin to Markdown on ${name} in order, against none`, () => [
    task('markdown+plugin', sorted()),
    task('markdown', sorted())
  ])
  row(`plugin to Markdown on ${name}, against none`, () => [task('markdown+plugin', file), task('markdown', file)])
}

row('`--check` on 1,000 files of 10 kB, against remark-cli', () => {
  for (let index = 0; index < 1000; index++) save(`many/${index}.md`, awesomeList(9000, index))
  return [ours(join(folder, 'many')), lint(join(folder, 'many'))]
})

/** Copies the Markdown files of a folder, by default this manual, until there are so many. */
function copyPages(count) {
  const from = values.pages ? resolve(process.env.INIT_CWD ?? '', values.pages) : join(root, 'docs')
  const names = fs
    .readdirSync(from, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .sort()
  for (let index = 0; index < count; index++)
    save(`pages-${count}/${index}.md`, fs.readFileSync(join(from, names[index % names.length])))
  return join(folder, `pages-${count}`)
}

for (const flags of [[], ['--target', 'kept']]) {
  row(`\`${['--check', ...flags].join(' ')}\` on 1,000 real pages, against a bare parse`, () => {
    const pages = copyPages(1000)
    return [ours(pages, ...flags), () => measure(['bench/bare-parse.js', pages])]
  })
}

row('`--init` on 1,000 real pages, against `--target kept`', () => {
  const pages = copyPages(1000)
  return [() => measure(['dist/bin/scoped-sort.cjs', '--init', pages]), ours(pages, '--target', 'kept')]
})

row('`--check` by the rules of `--init` on 1,000 real pages, against a bare parse', () => {
  const pages = join(folder, 'with-rules')
  fs.cpSync(copyPages(1000), pages, {recursive: true})
  measure(['dist/bin/scoped-sort.cjs', '--init', '--yes', pages])
  return [() => measure(['dist/bin/scoped-sort.cjs', '--check', pages]), () => measure(['bench/bare-parse.js', pages])]
})

// Of small files, it takes 200 for the command to start a second thread.
row('`--check` on 199 real pages, against 200', () => [199, 200].map((count) => ours(copyPages(count))))

for (const [name, make] of Object.entries(adoption)) {
  row(`\`--check\` with \`${name}\` on 100,000 items, against a tenth`, () =>
    [100_000, 10_000].map((count) => {
      const [text, options] = make(count)
      const config = save(`${name}-${count}.json`, JSON.stringify(options))
      const args = ['dist/bin/scoped-sort.cjs', '--check', '--config', config, save(`${name}-${count}.md`, text)]
      return () => measure(args)
    })
  )
}

row('`sortText` on 200,000 lines, against string-content-sort', () => {
  const file = save('lines.txt', shapes.lines(200_000)[0])
  return [task('sortText', file), task('string-content-sort', file)]
})

for (const shape of Object.keys(shapes).slice(1)) {
  const small = ['items', 'sections', 'rows'].includes(shape) ? 20_000 : 2000
  for (const check of [false, true]) {
    row(`${check ? 'check' : 'sort'} ${(small * 10).toLocaleString('en')} ${shape}, against a tenth`, () =>
      [small * 10, small].map((count) => {
        const [text, options] = shapes[shape](count)
        return task('sortMarkdown', save(`${count}.md`, text), {...options, check})
      })
    )
  }
}

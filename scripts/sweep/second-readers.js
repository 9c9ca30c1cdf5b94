// The languages' own parsers. Each is started once, for all texts.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

const python = `
import ast, sys
for name in sys.argv[1:]:
    try: ast.parse(open(name, 'rb').read())
    except SyntaxError as error: print(f'{name}:{error.lineno}: error: {error.msg}')
`
// What `ruby -c` does, for many files.
const ruby = `
ARGV.each do |name|
  RubyVM::InstructionSequence.compile_file(name)
rescue SyntaxError
  puts "#{name}:0: error: syntax error"
end
`
const bash = 'for name; do bash -O extglob -n "$name" 2>/dev/null || echo "$name:0: error: syntax error"; done'
const parseOnly = ['-proc:none', '-XDshould-stop.ifNoError=PARSE', '-XDshould-stop.ifError=PARSE']
// As in `T1.py:2: error: …` or `T1.go:2:5: …`.
const errorLine = /^T(\d+)\.\w+:\w+:(?: error|\d+): (.*)/gm

export const secondReaders = {
  python: {extension: 'py', command: ['python3', '-W', 'ignore', '-c', python]},
  shell: {extension: 'sh', command: ['bash', '-c', bash, 'bash']},
  go: {extension: 'go', command: ['gofmt', '-e', '-l']},
  ruby: {extension: 'rb', command: ['ruby', '-W0', '-e', ruby]},
  java: {extension: 'java', command: ['javac', '-J-Duser.language=en', ...parseOnly, '-Xmaxerrs', '1000000']}
}

/** Returns the syntax error of each text that has one, or `undefined` if the reader is not installed. */
export function findSyntaxErrors({extension, command: [program, ...parameters]}, texts) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'sweep-'))
  try {
    const names = texts.map((_, index) => `T${index}.${extension}`)
    names.forEach((name, index) => fs.writeFileSync(join(cwd, name), texts[index]))
    const {error, stdout, stderr} = spawnSync(program, [...parameters, ...names], {cwd, maxBuffer: 2 ** 28})
    if (error?.code === 'ENOENT') return undefined
    if (error) throw error
    const found = [...`${stdout}\n${stderr}`.matchAll(errorLine)].reverse()
    return new Map(found.map(([, index, reason]) => [texts[index], `${program}: ${reason}`]))
  } finally {
    fs.rmSync(cwd, {recursive: true})
  }
}

/** Marks a result as damaged if the reader accepts its text before sorting, but not after. Tells whether it ran. */
export function applySecondReader(reader, results) {
  const open = results.filter(({outcome, values}) => outcome !== 'damaged' && values.length > 0)
  if (open.length === 0) return true
  const errors = findSyntaxErrors(reader, [...new Set(open.flatMap(({text, values}) => [text, ...values]))])
  if (!errors) return false
  for (const result of open) {
    const value = !errors.has(result.text) && result.values.find((one) => errors.has(one))
    if (!value) continue
    const marker = value === result.value ? result.marker : result.marker.replace(' reverse', '')
    Object.assign(result, {outcome: 'damaged', reason: errors.get(value), marker, value})
  }
  return true
}

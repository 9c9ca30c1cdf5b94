// A fixture is a folder in fixtures/text or fixtures/markdown, with these files:
//
//   input.EXT      The text to sort. Its extension names the language.
//   output.EXT     The result. Without this file, the input must stay as it is.
//   options.json   The options, if any. Text is also sorted without its name, unless `filePath` is set here.
//   messages.json  The messages, if any: [{"ruleId": "unsafe-move", "line": 2}]. More fields are compared too.
//                  An error also has "fatal": true.
import fs from 'node:fs'
import {extname, join} from 'node:path'
import {root} from './command.js'

/** Reads every fixture of a kind, `'text'` or `'markdown'`. */
export function readFixtures(kind) {
  const folder = join(root, 'fixtures', kind)
  return fs
    .readdirSync(folder, {withFileTypes: true})
    .filter((entry) => entry.isDirectory())
    .map(({name}) => ({name, ...readFixture(join(folder, name))}))
}

function readFixture(folder) {
  const files = fs.readdirSync(folder).filter((file) => !file.startsWith('.'))
  const inputName = files.find((file) => file.startsWith('input.'))
  if (!inputName) throw new Error(`${folder} has no input file`)
  const outputName = `output${extname(inputName)}`
  const unknown = files.find((file) => ![inputName, outputName, 'options.json', 'messages.json'].includes(file))
  if (unknown) throw new Error(`${folder} has an unknown file: ${unknown}`)

  const read = (file) => (files.includes(file) ? fs.readFileSync(join(folder, file), 'utf8') : undefined)
  const {filePath, ...options} = JSON.parse(read('options.json') ?? '{}')
  return {
    filePath: filePath ?? inputName,
    needsName: filePath !== undefined,
    input: read(inputName),
    output: read(outputName) ?? read(inputName),
    options,
    messages: JSON.parse(read('messages.json') ?? '[]')
  }
}

/** Whether a text may hold a marker, in any dialect. */
export const hasMarker = (text) => /scoped-sort|sort-start|@blocksort|keep-sorted start/i.test(text)

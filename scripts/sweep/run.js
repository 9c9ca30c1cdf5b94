// Puts markers above the lists in real source files, sorts them, and checks the results with other people's grammars.
//
// npm run sweep -- [--markers N] [--seed S] [--language L] [--show K] [--dist DIR] [--portable] [--folder DIR]
//
// With --portable, only the files in node_modules are read, so that a seed gives the same sample on every machine.
// Each --folder adds its files to those that are found.
import {resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'
import {checkList} from './check-list.js'
import {findFiles} from './files.js'
import {loadGrammar} from './grammar.js'
import {languages} from './languages.js'
import {takeInTurns} from './random.js'
import {formatExamples, formatReasons, formatTable, hasPassed} from './report.js'
import {findSamples} from './samples.js'
import {applySecondReader, secondReaders} from './second-readers.js'

const {values: options} = parseArgs({
  options: {
    markers: {type: 'string', default: '5000'},
    seed: {type: 'string', default: '1'},
    language: {type: 'string'},
    portable: {type: 'boolean', default: false},
    folder: {type: 'string', multiple: true, default: []},
    show: {type: 'string', default: '0'},
    dist: {type: 'string', default: fileURLToPath(new URL('../../dist', import.meta.url))}
  }
})
const [markers, show] = [Number(options.markers), Number(options.show)]
const names = options.language?.split(',') ?? languages.map(({name}) => name)
const chosen = languages.filter(({name}) => names.includes(name))
if (chosen.length < names.length || !(markers > 0) || !(show >= 0)) {
  console.error(`--markers and --show take a number. --language takes ${languages.map(({name}) => name).join(', ')}.`)
  process.exit(2)
}

const {sortText} = await import(pathToFileURL(resolve(options.dist, 'api.js')).href)
const filesByLanguage = findFiles(chosen, options)
const sources = []
for (const language of chosen) {
  const files = filesByLanguage.get(language.name)
  if (files.length === 0) {
    console.log(`Skipped ${language.name}: this machine has no such files.`)
    continue
  }
  const parse = await loadGrammar(language)
  sources.push(findSamples({language, parse, files, seed: options.seed, share: markers / chosen.length}))
}

const results = []
for (const sample of takeInTurns(sources)) {
  const {language, list, path, tree} = sample
  const place = {language: language.name, kind: list.kind, path, text: tree.text, at: list.at, end: list.node.to}
  results.push({...place, ...checkList(sample, sortText)})
  if (results.length >= markers) break
}

for (const {name} of chosen) {
  const own = results.filter(({language}) => language === name)
  const reader = secondReaders[name]
  if (own.length === 0 && filesByLanguage.get(name).length > 0) console.log(`Skipped ${name}: no list was taken.`)
  if (reader && !applySecondReader(reader, own)) console.log(`Skipped ${reader.command[0]}: it is not installed.`)
}

console.log([...formatExamples(results, show), ...formatReasons(results), formatTable(results)].join('\n\n'))
process.exitCode = hasPassed(results) ? 0 : 1

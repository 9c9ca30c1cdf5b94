// Sorts every fixture in every way that a user can. support/fixtures.js describes the format, and
// e2e/server-fixtures.test.js adds the language server.
import {extname} from 'node:path'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {sortMarkdown, sortText} from '../src/api.js'
import plugin from '../src/index.js'
import {project} from './support/command.js'
import {hasMarker, readFixtures} from './support/fixtures.js'
import {fullRemark} from './support/trees.js'

const lineEnds = {LF: '\n', CRLF: '\r\n', CR: '\r'}

function expectResult(result, {output, messages}, label) {
  expect(result.value, label).toBe(output)
  expect(result.messages, label).toMatchObject(messages)
}

function expectFromApi(sort, fixture, more, label) {
  const options = {...fixture.options, ...more}
  const result = sort(fixture.input, options)
  expectResult(result, fixture, label)
  expect(result.changed, label).toBe(fixture.input !== fixture.output)
  // After a move, `lines` may select other entries.
  if (!options.lines) expect(sort(fixture.output, options).value, `${label}, second run`).toBe(fixture.output)
}

async function expectFromCommand(fixture, ...flags) {
  const {run} = project({'scoped-sort.config.json': JSON.stringify(fixture.options)})
  const args = [...flags, '--reporter=json', '--stdin-filepath', fixture.filePath]
  const {status, stdout, stderr} = await run(args, {input: fixture.input})
  expect(stderr, 'the command’s report').toMatch(/^\[/)
  const [{messages}] = JSON.parse(stderr)
  expectResult({value: stdout, messages}, fixture, 'the command')
  expect(status === 2, 'the command fails').toBe(fixture.messages.some(({fatal}) => fatal))
}

function expectFromPlugin({input, output, filePath, options, messages}) {
  const isMdx = extname(filePath) === '.mdx'
  // remark-mdx cannot parse a heading's id, as in `## Title {#id}`.
  if (isMdx && /\{#/.test(input)) return
  const processor = fullRemark()
    .use(remarkMath)
    .use(isMdx ? [remarkMdx] : [])
    .use(plugin, options)
  const process = () => processor.processSync({value: input, path: filePath})
  const failure = messages.find(({fatal}) => fatal)
  if (failure) return expect(process, 'the plugin').toThrow(expect.objectContaining(failure))
  // remark-stringify ends every document with a line end.
  const ended = /[\r\n]$/.test(output) ? output : output + (/\r\n|\r/.exec(output)?.[0] ?? '\n')
  expectResult(process(), {output: ended, messages}, 'the plugin')
}

function withLineEnd(fixture, end) {
  return {...fixture, input: fixture.input.replaceAll('\n', end), output: fixture.output.replaceAll('\n', end)}
}

/** The same case as a marked code block in Markdown. */
function inCodeBlock({input, output, options, messages, filePath}) {
  const fence = '~'.repeat(10)
  const language = extname(filePath).slice(1) || filePath
  const wrap = (text) => `<!-- scoped-sort -->\n${fence}${language}\n${text.replace(/\n$/, '')}\n${fence}\n`
  return {
    input: wrap(input),
    output: wrap(output),
    options: options.base ? {...options, base: wrap(options.base)} : options,
    messages: messages.map(({ruleId, line}) => ({ruleId, line: line + 2}))
  }
}

const cases = (kind) => readFixtures(kind).map((fixture) => [fixture.name, fixture])

describe('text', () => {
  test.each(cases('text'))('%s', async (_, fixture) => {
    const {input, options, filePath, needsName} = fixture
    const variants = input.includes('\r')
      ? [['its own line ends', fixture]]
      : Object.entries(lineEnds).map(([name, end]) => [name, withLineEnd(fixture, end)])
    for (const [name, variant] of variants) {
      expectFromApi(sortText, variant, {filePath}, `the API, with ${name}`)
      if (!needsName) expectFromApi(sortText, variant, {}, `the API, with ${name} and no file name`)
    }
    await expectFromCommand(fixture, '--text')

    // A marked code block is sorted whole, and its lines have other numbers.
    if (hasMarker(input) || options.lines || input.includes('\r')) return
    for (const parser of ['auto', 'remark'])
      expectFromApi(sortMarkdown, inCodeBlock(fixture), {parser}, `a code block, with the parser ${parser}`)
  })
})

describe('markdown', () => {
  test.each(cases('markdown'))('%s', async (_, fixture) => {
    for (const parser of ['auto', 'remark'])
      expectFromApi(sortMarkdown, fixture, {parser, filePath: fixture.filePath}, `the API, with the parser ${parser}`)
    await expectFromCommand(fixture)
    expectFromPlugin(fixture)
  })
})

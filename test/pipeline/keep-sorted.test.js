// Where keep-sorted's regions are found, and how they go with the rest. Its options are in markers/keep-sorted/.
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {sortMarkdown, sortText} from '../../src/api.js'
import plugin from '../../src/index.js'
import {markersIn, run, sortTextSource} from '../../src/internal.js'
import {project} from '../support/command.js'
import {fullRemark} from '../support/trees.js'

const text = (body, options = '') => `# keep-sorted start ${options}\n${body}\n# keep-sorted end\n`
const markdown = (body, options = '') => `<!-- keep-sorted start ${options} -->\n${body}\n<!-- keep-sorted end -->\n`
const said = ({messages}) => messages.map(({line, ruleId, reason}) => `${line} ${ruleId}: ${reason}`)
const refused = (line) => ({changed: false, messages: [{ruleId: 'unsafe-move', line}]})

describe('text', () => {
  test('entries that cut through a region are refused also where only blank lines are missing', () =>
    expect(sortText(text(`# note\n  a\n${text('b')}c`, 'newline_separated=yes group=no'))).toMatchObject(refused(3)))

  test('a check names the entry, the repeat and the missing blank line', () => {
    expect(said(sortText(text('c\n# note\na\nb\nb'), {check: true}))).toEqual([
      '2 unsorted: “c” belongs after “b” (line 5)',
      '6 duplicate: “b” repeats “b” (line 5)'
    ])
    expect(said(sortText(text('\na\nb', 'newline_separated=yes'), {check: true}))).toEqual([
      '3 unsorted: “a” should have no blank line above it',
      '4 unsorted: “b” should have a blank line above it'
    ])
  })

  test('a region is sorted though another scope is refused after its move', () => {
    const refusedPart = '/* scoped-sort start */\nb {}\na,\n/* scoped-sort end */\n'
    const css = (body) => `/* keep-sorted start */\n${body}\n/* keep-sorted end */\n${refusedPart}`
    expect(sortText(css('b {}\na {}'), {filePath: 'a.css'})).toMatchObject({
      value: css('a {}\nb {}'),
      messages: [{ruleId: 'unsafe-move'}]
    })
  })

  test('the caller’s order has no say', () => {
    expect(sortText(text('a\nB'), {reverse: true, by: 'length'}).value).toBe(text('B\na'))
  })

  test('`lines` and `base` limit what moves, and where blank lines are added', () => {
    expect(sortText(text('d\nc\nb\na'), {lines: [2, 3]}).value).toBe(text('c\nd\nb\na'))
    expect(sortText(text('b\nd\nc\na'), {base: text('b\nd\nc')}).value).toBe(text('a\nb\nd\nc'))
    const close = text('a\nb', 'newline_separated=yes')
    expect(sortText(close, {base: close}).changed).toBe(false)
    expect(sortText(close, {lines: [9, 9]}).changed).toBe(false)
  })

  test('--explain lists the region', async () => {
    const {stdout, stderr} = await project({'a.py': text('b\na')}).run(['--check', '--explain', 'a.py'])
    expect(stdout + stderr).toMatch(/the order that its marker sets.*chosen by a marker/)
  })

  test('an editor finds the markers, and sorts by one of them', () => {
    const source = text('b\na') + text('d\nc')
    expect(markersIn(source, {}, false).map(({line}) => line)).toEqual([0, 4])
    const overMarkers = {settings: {lines: [0, 0]}, exceptLine: 5}
    expect(run(sortTextSource, source, {overMarkers}).value).toBe(text('b\na') + text('c\nd'))
  })

  test('a region is sorted whatever our lexer would make of it', () => {
    const wrap = (body) => `${'('.repeat(300)}\nx = """\n${text(body)}`
    expect(sortText(wrap('b(\na]'), {filePath: 'a.py'})).toMatchObject({value: wrap('a]\nb('), messages: []})
  })

  test('with `target: all`, the other scopes end at a region, or hold it whole', () => {
    const options = {target: 'all', depth: 'all', filePath: 'a.py'}
    expect(sortText(`d\nc\n${text('a\nB')}f\ne\n`, options).value).toBe(`c\nd\n${text('B\na')}e\nf\n`)
    const inString = (body) => `b = """\n${text(body)}"""\n`
    expect(sortText(`${inString('y\nx')}a = 1\n`, options).value).toBe(`a = 1\n${inString('x\ny')}`)
  })

  test('a scope that would tear a region apart is refused', () => {
    expect(sortText(`z;${text('a;\nb')};c`, {target: 'all', separator: ';'})).toMatchObject(refused(1))
    expect(sortText(text(`z\n${text('a\nb')}c`, 'group=no'))).toMatchObject(refused(2))
  })

  test('a region in skipped lines is sorted by itself', () => {
    const outer = (inner, rest) => text(`${text(inner)}${rest}`, 'skip_lines=4')
    expect(sortText(outer('z\ny', 'b\na')).value).toBe(outer('y\nz', 'a\nb'))
  })

  test.each([
    ['b\n# keep-sorted start\na\n', 2, 'bad-marker'],
    [`${text('b\na')}// go/keep-sorted end\n`, 5, 'bad-marker'],
    ['# keep-sorted start\n'.repeat(201), 201, 'limit']
  ])('a marker without a partner is an error (%#)', (source, line, ruleId) => {
    for (const sort of [sortText, sortMarkdown])
      expect(sort(source)).toMatchObject({changed: false, messages: [{ruleId, fatal: true, line}]})
  })

  test('words about a marker are none', () => {
    const prose = 'say("keep-sorted start")\n'
    expect(sortText(prose + text('b\na'))).toMatchObject({value: prose + text('a\nb'), messages: []})
    const around = (body) => `# Use \`keep-sorted start\`\nz\n${text(body)}# and \`keep-sorted end\`\n`
    expect(sortText(around('b\na')).value).toBe(around('a\nb'))
  })

  test('`ignore-file` covers regions and their faults', () => {
    const source = `${text('b\na')}# keep-sorted end\n`
    const same = {changed: false, messages: []}
    expect(sortText(`# scoped-sort ignore-file\n${source}`)).toMatchObject(same)
    expect(sortMarkdown(`<!-- scoped-sort ignore-file -->\n${source}`)).toMatchObject(same)
  })
})

describe('Markdown', () => {
  test.each([
    ['the header of a table', '| z |\n| - |\n| a |\n', ''],
    ['two paragraphs', 'b\n\na', ''],
    ['an item and its parent', '- a\n  - z\n- b\n  - c', 'group=no ignore_prefixes=-'],
    ['a fence', '```\nb\n```\na', ''],
    ['emphasis over two lines', 'b *x\na* y', ''],
    ['two definitions of one label', '\n[a]: z\n[a]: y\n', '']
  ])('refuses to change what a line is: %s', (_, body, options) => {
    for (const check of [false, true]) expect(sortMarkdown(markdown(body, options), {check})).toMatchObject(refused(1))
  })

  test('refuses to move headings of one name if a link leads to one of them', () => {
    const sections = (...names) => names.map((name) => `## ${name}\n\n### Usage\n\n${name}`).join('\n\n')
    const page = (link, body) =>
      `[How](${link})\n\n${markdown(body, 'group_start_regex=["^## "] newline_separated=yes')}`
    expect(said(sortMarkdown(page('#usage-1', sections('b', 'a'))))).toEqual([
      '3 unsafe-move: These lines stay as they are: a link to `#usage-1` could then lead to another heading of the same name'
    ])
    expect(sortMarkdown(page('#b', sections('b', 'a'))).value).toBe(page('#b', sections('a', 'b')))
  })

  test.each(['', '## Trees\n\n'])('`ignore` switches a region off: %j', (heading) => {
    const ignored = `<!-- scoped-sort ignore -->\n${heading}${markdown('- b\n- a')}\n## Walls\n\n`
    expect(sortMarkdown(ignored + markdown('- b\n- a'))).toMatchObject({
      value: ignored + markdown('- a\n- b'),
      messages: []
    })
  })

  test('a refused region does not hold up the next', () => {
    const unsafe = markdown('```\nb\n```\na')
    expect(sortMarkdown(unsafe + markdown('- b\n- a')).value).toBe(unsafe + markdown('- a\n- b'))
    const many = sortMarkdown(markdown('b\n\na').repeat(40) + markdown('- b\n- a'))
    expect(many.value).toBe(markdown('b\n\na').repeat(40) + markdown('- a\n- b'))
    expect(many.messages).toHaveLength(40)
  })

  test('refuses what MDX could not parse', () => {
    const source = '{/* keep-sorted start */}\n\n<b>\nz\n</b>\n\n{/* keep-sorted end */}\n'
    expect(sortMarkdown(source, {filePath: 'a.mdx'})).toMatchObject(refused(1))
  })

  test('a check, `lines` and `base` go by the lines of the document', () => {
    const page = (items) => `# Title\n\n${markdown(items)}`
    expect(said(sortMarkdown(page('- b\n- a'), {check: true}))).toEqual([
      '5 unsorted: “- a” belongs before “- b” (line 4)'
    ])
    expect(sortMarkdown(page('- c\n- b\n- a'), {lines: [5, 6]}).value).toBe(page('- c\n- a\n- b'))
    expect(sortMarkdown(page('- c\n- b\n- a'), {base: page('- c\n- b')}).value).toBe(page('- a\n- c\n- b'))
  })

  test('a page that only speaks of the markers is sorted wholly', () => {
    const manual = 'Put `keep-sorted start` above, like this:\n\n```\n# keep-sorted start\n```\n\n'
    expect(sortMarkdown(`${manual}- b\n- a\n`)).toMatchObject({value: `${manual}- a\n- b\n`, messages: []})
  })

  test('our own markers inside a region have no effect', () => {
    const source = markdown('<!-- scoped-sort reverse -->\n```\na\nb\n```', 'skip_lines=5')
    expect(sortMarkdown(source)).toMatchObject({changed: false, messages: []})
    const inItem = '- a\n  <!-- keep-sorted start -->\n- b\n- c\n  <!-- keep-sorted end -->\n'
    expect(sortMarkdown(inItem, {target: 'all', reverse: true})).toMatchObject({changed: false, messages: []})
  })

  test('sections that a region cuts through are refused', () => {
    const source = '## b\n\nx <!-- keep-sorted start skip_lines=1 -->\n## a\ny <!-- keep-sorted end -->\n'
    expect(sortMarkdown(source, {target: 'all'})).toMatchObject({changed: false, messages: [{ruleId: 'unsafe-move'}]})
  })

  test('the plugin sorts the tree, and keeps the nodes of the markers', () => {
    const processor = fullRemark().use(plugin)
    const source = markdown('- b\n- a')
    const tree = processor.parse(source)
    const [start] = tree.children
    expect(processor.runSync(tree, source).children[0]).toBe(start)
    expect(fullRemark.stringify(tree.children[1])).toBe('* a\n* b\n')
  })

  test('the plugin keeps another plugin’s change, and needs the text', () => {
    const source = markdown('- b\n- a')
    const edit = () => (tree) => void (tree.children[1].children[0].children[0].children[0].value = 'z')
    const file = fullRemark().use(edit).use(plugin).processSync(source)
    expect(String(file)).toContain('* z\n* a')
    expect(file.messages).toMatchObject([{ruleId: 'unsafe-move'}])

    const [tree, empty] = [fullRemark.parse(source), new VFile()]
    fullRemark().use(plugin).runSync(tree, empty)
    expect(said(empty)).toEqual([expect.stringContaining('need the text of the file')])
    expect(fullRemark.stringify(tree)).toContain('* b\n* a')
  })
})

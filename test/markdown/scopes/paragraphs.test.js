import {markdownToHtml} from 'satteri'
import {expect, test} from 'vitest'
import {sortSelection} from '../../../editors/server/src/selection.js'
import {sortMarkdown} from '../../../src/api.js'
import scopedSort from '../../../src/satteri.js'
import {project} from '../../support/command.js'
import {expectSorted, reasonsOf, reportsOf} from '../../support/sort.js'

/** A short way to write blocks: `|` is a blank line, and `«x»` a marker. */
const write = (text) => `${text.replaceAll('|', '\n\n').replace(/«(.*?)»/g, '<!-- scoped-sort $1 -->')}\n`
const on = {paragraphs: true}

test.each([
  ['each run by itself', 'b|a|- x|d|c|# H|f|e', 'a|b|- x|c|d|# H|e|f'],
  ['comments that touch', '<!-- b -->\nb|a\n<!-- a -->|<!-- gap -->|0', 'a\n<!-- a -->|<!-- b -->\nb|<!-- gap -->|0'],
  ['anchors, labels and ids', '<a id="b"></a>|b|^id|(x)=\na', '(x)=\na|<a id="b"></a>|b|^id'],
  ['a label above a term', '**B**|(z)=\n**A**', '(z)=\n**A**|**B**'],
  ['attributes', 'b\n{: .x}|a', 'a|b\n{: .x}'],
  ['a pin', 'c|«pin»\nb|a', 'a|«pin»\nb|c'],
  ['containers', 'z|:::tip\nc|b\n:::|<details>|y|x|</details>|a', 'z|:::tip\nb|c\n:::|<details>|x|y|</details>|a'],
  ['a callout', '> [!NOTE]\n>\n> b\n>\n> A', '> [!NOTE]\n>\n> A\n>\n> b'],
  ['the text of an item or a footnote', '- z|  c|  b|[^n]: z|    c|    b', '- z|  b|  c|[^n]: z|    b|    c'],
  ['lines for the site', '[TOC]|b|a|*[A]: a', '[TOC]|a|b|*[A]: a'],
  ['the footer', '## B|b|a|## A|c|---|z|y', '## A|c|## B|a|b|---|z|y'],
  ['the insides of a term', '**B** x|z|y|> d\n>\n> c|- f\n- e|**A**', '**A**|**B** x|z|y|> d\n>\n> c|- e\n- f'],
  ['other bold terms', '[**C**](u)|`c`|<b>B</b>|b|🌱 ***A***|a **x**', '🌱 ***A***|a **x**|<b>B</b>|b|[**C**](u)|`c`'],
  ['a colon in the term', '**Go Kit:** a|**Go:** z', '**Go:** z|**Go Kit:** a'],
  ['closing definitions', '**B** [x]|**A**|[x]: u', '**A**|**B** [x]|[x]: u'],
  ['definitions of their own', '**B**|[b]: u|**A**|[a]: u', '**A**|[a]: u|**B**|[b]: u'],
  ['a footer after terms', '**C**|**B**|---|Foot', '**B**|**C**|---|Foot'],
  ['a bold footer', '**C**|**B**|---|**A**: MIT', '**B**|**C**|---|**A**: MIT'],
  ['rules between all terms', '**B**|---|**A**', '**A**|---|**B**'],
  ['a term in a container', '**C**|<div>|**A**|</div>|**B**', '**B**|**C**|<div>|**A**|</div>'],
  ['several definitions', 'Go Kit\n: a\n: b|: c|Go\n: z', 'Go\n: z|Go Kit\n: a\n: b|: c'],
  ['a blank line before the colon', 'Intro|B|: x|  a|: y|A|:   z|    code', 'Intro|A|:   z|    code|B|: x|  a|: y'],
  ['entries that touch', 'C\n: *x*\n: y\n`B`\n: z  \nA\n: w', 'A\n: w\n`B`\n: z  \nC\n: *x*\n: y'],
  ['some that touch', 'C\n: x\nB\n: y|A\n: z|more', 'A\n: z|more|B\n: y|C\n: x'],
  ['touching in a quote', '> B\n> : x\n>   y\n> : z\n> A\n> : w', '> A\n> : w\n> B\n> : x\n>   y\n> : z'],
  ['an ignored term', '**C**|«ignore»\n**B**|- z\n- y|**A**', '**A**|«ignore»\n**B**|- z\n- y|**C**']
])('%s', (_, input, output) => {
  expectSorted(write(input), write(output), on)
  expectSorted(...[input, output].map((text) => write(text).replaceAll('\n', '\r\n')), on)
})

test.each([
  ['a run', 'z|y|«reverse»\na|b|# H|d|c', 'z|y|«reverse»\nb|a|# H|d|c'],
  ['terms after a sentence', '«»|Intro|**B**|**A**', '«»|Intro|**A**|**B**'],
  ['entries that touch', '«»\nB\n: x\nA\n: y', '«»\nA\n: y\nB\n: x'],
  ['a list that follows wins', '«»|z|y|- b\n- a', '«»|z|y|- a\n- b'],
  ['unless the marker says so', '«paragraphs»|**Z**|- b\n- a|**Y**', '«paragraphs»|**Y**|**Z**|- b\n- a'],
  ['two markers', '«»|b|a|«reverse»|c|d', '«»|a|b|«reverse»|d|c'],
  ['a region', 'z|«start»|c|b|«end»|a', 'z|«start»|b|c|«end»|a'],
  ['a heading', '«»\n# H|b|a|# G|d|c', '«»\n# H|a|b|# G|d|c'],
  ['a section with a list', '«»\n# H|z|y|- b\n- a', '«»\n# H|z|y|- a\n- b'],
  ['the file', '«file paragraphs.reverse»|a|b', '«file paragraphs.reverse»|b|a'],
  ['switched off', '«paragraphs=false»|b|a', undefined]
])('a marker: %s', (_, input, output) => expectSorted(write(input), output && write(output)))

test('paragraphs stay by default', () => expectSorted(write('b|a|**D**|**C**')))

test('options compose', () => {
  expectSorted(write('b|a|b|c'), write('c|a|b'), {paragraphs: {unique: true, first: ['c']}}, ['duplicate@5'])
  expectSorted(write('b|a'), write('a|b'), {...on, partition: true})
  expectSorted(write('# A|z|y|# B|d|c'), write('# A|z|y|# B|c|d'), {paragraphs: {under: 'B'}})
  expectSorted(write('b|c|z|a'), write('a|b|c|z'), {...on, base: write('b|c|z')})
  expectSorted(write('c|b'), undefined, {...on, base: write('c|b')})
  expect(reasonsOf(write('B\n: x\nC\n: y\nA\n: z'), on)).toEqual(['5 “A” belongs before “B” (line 1)'])
})

test('a kept glossary needs no option, and a kept bibliography does', () => {
  const names = 'Ash Beech Cedar Elm Fir Hazel Larch Maple Oak Pine Rowan Teak Willow Yew'.split(' ')
  const strayed = [...names.slice(0, 2), ...names.slice(3), names[2]]
  const glossary = (all) => write(all.map((name) => `**${name}**: a tree`).join('|'))
  expectSorted(glossary(strayed), glossary(names), {target: 'kept'})
  expectSorted(glossary(strayed), undefined, {target: 'kept', paragraphs: false})
  expectSorted(write(strayed.join('|')), undefined, {target: 'kept'})
  expectSorted(write(strayed.join('|')), write(names.join('|')), {target: 'kept', ...on})
})

test.each([
  ['an open fence', '**B**|**A**|```', 3],
  ['an anchor for what follows', 'b\n<a id="a"></a>|a', 1],
  ['a term that a list takes in', 'B\n: x\n  - l\nA\n: y', 1],
  ['emphasis across entries', 'B\n: *x\nA\n: y*', 1]
])('refuses %s', (_, text, line) => expectSorted(write(text), undefined, on, [`unsafe-move@${line}`]))

test('a marker above one paragraph is a fault', () =>
  expect(reportsOf(sortMarkdown(write('«»|a')))).toEqual(['bad-marker@1']))

test('Sätteri', async () => {
  const render = async (text) => (await markdownToHtml(write(text), {mdastPlugins: [scopedSort(on)]})).html
  expect(await render('b|a')).toBe('<p>a</p>\n<p>b</p>\n')
  expect(await render('# H|B\n: *x*\nA\n: y')).toBe('<h1>H</h1>\n<p>A\n: y\nB\n: <em>x</em></p>\n')
})

test('an editor sorts the selected paragraphs with the option', () => {
  const file = {text: write('c|b|a'), isMarkdown: true, settings: {}}
  const range = {start: {line: 0, character: 0}, end: {line: 2, character: 1}}
  expect(sortSelection(file, range)).toBeUndefined()
  expect(sortSelection(file, range, on).value).toBe(write('b|c|a'))
})

test('--explain names the kind and a marker', async () => {
  const {stdout, stderr} = await project({'a.md': write('b|a')}).run(['--paragraphs', '--check', '--explain', 'a.md'])
  expect(stdout + stderr).toContain('paragraphs, 2 entries, out of order')
  expect(stdout + stderr).toContain('<!-- scoped-sort paragraphs by=natural -->')
})

test.each([
  ['a note in HTML', '<b>Yew:</b> z|<b>Note:</b> n|<b>Ash:</b> a', '<b>Ash:</b> a|<b>Yew:</b> z|<b>Note:</b> n'],
  ['a note', '**Yew**: z|**Note:** n|**Ash**: a', '**Ash**: a|**Yew**: z|**Note:** n'],
  [
    'a label that each term has',
    '**C**|**Soil:** 1|**B**|**Soil:** 2|**A**|**Soil:** 3',
    '**A**|**Soil:** 3|**B**|**Soil:** 2|**C**|**Soil:** 1'
  ],
  ['but not a word with three meanings', '**Z**: 1|**B**: 1|**B**: 2|**B**: 3', '**B**: 1|**B**: 2|**B**: 3|**Z**: 1'],
  [
    'a wrapped line',
    'Yew\n: It grows\nin yards.\n: A wood.|Ash\n: a',
    'Ash\n: a|Yew\n: It grows\nin yards.\n: A wood.'
  ],
  ['an indented paragraph', 'Yew\n  z|  More.|Ash\n  a', 'Ash\n  a|Yew\n  z|  More.'],
  ['indented code', 'Yew\n    z|    More.|Ash\n    a', 'Ash\n    a|Yew\n    z|    More.']
])('what moves with the entry above it: %s', (_, input, output) => expectSorted(write(input), write(output), on))

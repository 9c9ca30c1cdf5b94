// Each piece of our own that stands in for a slower or an unbounded one must give the same answers.
import fc from 'fast-check'
import Slugger, {slug} from 'github-slugger'
import {expect, test} from 'vitest'
import {sortMarkdown, sortText} from '../../src/api.js'
import {indexDocument} from '../../src/markdown/scopes/index-document.js'
import {sites} from '../../src/markdown/sites/flavors.js'
import {BoundedRegExp} from '../../src/markers/regex/bounded.js'
import {leadOf, plainKey} from '../../src/order/comparators/fast-collation-key.js'
import {settingsOfOrder, titleOrders} from '../../src/order/kept/candidates.js'
import {rankByCandidates} from '../../src/order/kept/rank-candidates.js'
import {couldBeEnough, GroupBound, weighGroup} from '../../src/order/kept/weigh.js'
import {rankEntries} from '../../src/order/ranks.js'
import {documents, runs} from '../support/documents.js'

const pick = fc.constantFrom
const stringOf = (unit, maxLength) => fc.array(unit, {maxLength}).map((parts) => parts.join(''))
const ascii = stringOf(
  fc.oneof(
    pick('a', 'A', 'b', '0', '00', '1', '9', '10', ' '),
    fc.integer({min: 32, max: 126}).map(String.fromCharCode)
  ),
  6
)

test('plain keys order like the collator', () => {
  const {compare} = new Intl.Collator('en', {numeric: true, sensitivity: 'accent'})
  const order = (a, b) => Number(a > b) - Number(a < b)
  const property = fc.property(ascii, ascii, ascii, (start, one, other) => {
    const [a, b] = [plainKey(start + one), plainKey(start + other)]
    expect(order(leadOf(a), leadOf(b)) || order(a, b)).toBe(compare(start + one, start + other))
  })
  fc.assert(property, runs(3000))
})

test('a long list is in the order of the collator, with and without them', () => {
  const text = fc
    .sample(ascii, runs(400))
    .slice(0, 400)
    .map((each) => `- ${each.replace(/\W/g, '\\$&')} x\n`)
    .join('')
  expect(sortMarkdown(text).value).toBe(sortMarkdown(text, {locale: 'en'}).value)
})

test('each order of titles ranks as it does alone, also where all are taken to agree', () => {
  const {compare} = new Intl.Collator('en', {numeric: true})
  const start = pick('a', 'a', 'a', 'A', 'b', 'h', 'ch', 'Z', '.c', '1')
  const title = fc.tuple(start, stringOf(pick('a', 'b', 'B', 'c', 'é', '2', '10', ' c', '-a', '_'), 2))
  const entry = fc
    .tuple(title, pick('', '', '', '', '', 'z '), pick('', '', ' a', 'z'))
    .map(([parts, before, after]) => ({title: parts.join(''), text: before + parts.join('') + after}))
  const settings = pick(
    {},
    {},
    {},
    {locale: ['cs']},
    {collator: {numeric: true, caseFirst: 'upper'}},
    {alphabet: 'ba'},
    {ignoreCharacters: 'a'},
    {ignorePrefixes: ['a']},
    {first: [[/b/]]}
  )
  const property = fc.property(fc.array(entry, {minLength: 2, maxLength: 3}), settings, (entries, settings) => {
    entries.sort((a, b) => compare(a.title, b.title))
    const scope = {kind: 'block', depth: 1, entries, settings, details: {source: (index) => entries[index].text}}
    const indexes = [...entries.keys()]
    const ranks = rankByCandidates(scope, [indexes], [], false)
    // Of a scope that is far from order, only the first order is ranked.
    const orders = titleOrders.filter((order) => ranks.has(order))
    expect(orders.map((order) => ranks.get(order))).toEqual(
      orders.map((order) => rankEntries(scope, settingsOfOrder(order, settings), indexes))
    )
  })
  fc.assert(property, runs(2000))
})

test('a group that is given up early would have had no verdict', () => {
  const evidence = fc.nat(24).map((halves) => (halves < 3 ? -Infinity : halves / 2 - 3))
  const scopes = fc.array(fc.tuple(evidence, evidence), {minLength: 1, maxLength: 6})
  const outcomes = new Set()
  const property = fc.property(scopes, (scopes) => {
    const group = new GroupBound()
    scopes.forEach(() => group.count(9))
    for (const scope of scopes) {
      group.count(9, -1)
      group.count(Math.max(...scope))
    }
    const isPossible = group.couldBeKept() || scopes.some((scope) => couldBeEnough([Math.max(...scope)]))
    const hasVerdict = weighGroup(scopes).some(Boolean)
    outcomes.add(`${isPossible} ${hasVerdict}`)
  })
  fc.assert(property, runs(2000))
  expect([...outcomes].sort()).toEqual(['false false', 'true false', 'true true'])
})

test('a word list is sorted as by the full way', () => {
  const word = pick(
    'b',
    'A',
    "it's",
    '"q',
    'if x',
    'end',
    'else',
    'default',
    'when y',
    'do',
    'while z;',
    'c,',
    '# n',
    '(',
    '',
    ' d',
    'k: v',
    'é',
    'a -> b'
  )
  const options = pick({}, {reverse: true}, {check: true}, {lines: [2, 3]}, {pin: 'b', column: 1})
  const property = fc.property(
    fc.array(word, {maxLength: 5}),
    pick('\n', '\r\n', '\r'),
    options,
    (words, end, given) => {
      const [short, full] = [given, {...given, syntax: {}}].map((each) => sortText(words.join(end), each))
      expect([short.value, short.messages.map(String)]).toEqual([full.value, full.messages.map(String)])
    }
  )
  fc.assert(property, runs(1500))
})

test('anchors are those of github-slugger', () => {
  const property = fc.property(fc.array(fc.oneof(ascii, pick('a', 'a-1', 'a 1', 'É!'))), (titles) => {
    const tree = {
      type: 'root',
      children: titles.map((value) => ({type: 'heading', depth: 1, children: [{type: 'text', value}]}))
    }
    const slugger = new Slugger()
    const anchors = indexDocument({tree}, {}).anchors().byHeading()
    expect(Array.from(anchors.values(), ({name}) => name)).toEqual(titles.map((title) => slugger.slug(title)))
  })
  fc.assert(property, runs(200))
})

test('an anchor keeps the characters that github-slugger does, and the letters that are newer than its table', () => {
  const characters = Array.from({length: 0x20000}, (_, code) => String.fromCodePoint(code)).filter((each) =>
    each.isWellFormed()
  )
  const differing = characters.filter((each) => sites.github.slug(each) !== slug(each))
  expect(
    differing.filter((each) => slug(each) !== '' || each < '\u0870' || !/[\p{L}\p{M}\p{Nd}\p{Nl}]/u.test(each))
  ).toEqual([])
})

test('a check refuses the scopes that sorting does', () => {
  const refusals = (text, options) =>
    sortMarkdown(text, options)
      .messages.filter(({ruleId}) => ruleId === 'unsafe-move')
      .map(String)
  const quoted = documents.map((text) => text.replace(/^/gm, '> '))
  const property = fc.property(
    fc.oneof(documents, quoted),
    pick({}, {missing: 'first', tables: true}),
    (text, options) => {
      expect(refusals(text, {...options, check: true})).toEqual(refusals(text, options))
    }
  )
  fc.assert(property, runs(200))
})

function isValid([source, flags]) {
  try {
    return !!new RegExp(source, flags)
  } catch {
    return false
  }
}

function expectSameMatches([source, flags], text) {
  // V8 lets an empty match start inside a surrogate pair, which the standard does not.
  const view = (regex) =>
    [...text.matchAll(regex)]
      .map((found) => [[...found], found.index, {...found.groups}])
      .filter(([, index]) => !/[uv]/.test(flags) || text[index] !== '\uDE00')
  expect(view(new BoundedRegExp(source, `${flags}g`))).toEqual(view(new RegExp(source, `${flags}g`)))
}

test('a bounded pattern matches like the platform’s', () => {
  const {pattern} = fc.letrec((tie) => ({
    atom: fc.oneof(
      {maxDepth: 3},
      pick('a', 'b', 'B', '.', '[ab]', '[^a]', '\\w', '\\d', '😀', '^', '$', '\\b', '\\1', '\\n'),
      fc
        .tuple(pick('(', '(', '(?:', '(?=', '(?!', '(?<=', '(?<!', '(?<n>'), tie('pattern'))
        .map(([open, inner]) => `${open}${inner})`)
    ),
    pattern: fc
      .array(
        stringOf(
          fc.tuple(tie('atom'), pick('', '', '', '*', '+', '?', '*?', '{2}', '{1,2}?')).map((parts) => parts.join('')),
          3
        ),
        {minLength: 1, maxLength: 2}
      )
      .map((all) => all.join('|'))
  }))
  const text = stringOf(pick('a', 'b', 'A', '1', ' ', '\n', '😀'), 6)
  const property = fc.property(fc.tuple(pattern, pick('', 'i', 'u', 'ms')).filter(isValid), text, expectSameMatches)
  fc.assert(property, runs(1500))
})

test('a bounded pattern is cut like the platform’s, however it is spelled', () => {
  const parts = String.raw`a 1 8 k , ( ) (a) (?<n>a) (?<\u006E>1) (?: | [ ] [^a [a[1]] [(] [\]] -- { } {2} {1,} {,2} {0,1} * + ?
    \ \\ \( \0 \1 \2 \8 \61 \141 \401 \k \k<n> \c \cA \x \x61 \u \u0061 \u{61} \uD83D \uD83D\uDE00 😀 \p{L} \P{L} \B`
  // Before Node.js 24, V8 misses a match of a backreference to a later group with a surrogate pair after it.
  const source = stringOf(pick(...parts.split(/\s+/)), 5).filter((each) => !/(?:\\\d|>)😀/u.test(each))
  const pattern = fc.tuple(source, pick('', '', 'u', 'v')).filter(isValid)
  const text = [...'aa18k,(][{}2\\c\u0001\0 xu😀😀 1', 'k<n>', '{,2}', 'p{L}', 'a1a1', '\u00018', '\uD83D'].join('')
  fc.assert(
    fc.property(pattern, (each) => expectSameMatches(each, text)),
    runs(5000)
  )
})

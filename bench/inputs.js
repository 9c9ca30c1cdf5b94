// Seeded inputs for the benchmark.
function random(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

function writer(seed) {
  const next = random(seed)
  const word = () =>
    Array.from(
      {length: 2 + Math.floor(next() * 3)},
      () => 'bdfgklmnprst'[Math.floor(next() * 12)] + 'aeiou'[Math.floor(next() * 5)]
    ).join('')
  return {word, name: () => `${word()} ${Math.floor(next() * 1000)}`}
}

const repeat = (count, make) => Array.from({length: count}, (_, index) => make(index)).join('')

/** An awesome list of about this many bytes, out of order. */
export function awesomeList(bytes, seed = 1) {
  const {word, name} = writer(seed)
  const item = () =>
    `- [${word()}](https://example.com/${word()}/${word()}) - ${repeat(7, () => `${word()} `)}**${word()}**.\n`
  let text = '# Awesome\n'
  while (text.length < bytes) text += `\n## ${name()}\n\n_${name()}._\n\n${repeat(15, item)}`
  return text
}

/** Each takes a number of entries, and gives a text and its options. */
export const shapes = {
  lines: (count, {name} = writer(2)) => [repeat(count, () => `${name()}\n`), {}],
  items: (count, {name} = writer(3)) => [repeat(count, () => `- ${name()}\n`), {}],
  sections: (count, {name} = writer(4)) => [repeat(count, (index) => `## ${name()} ${index}\n\n`), {}],
  rows: (count, {word, name} = writer(5)) => [
    `| a | b |\n| - | - |\n${repeat(count, () => `| ${name()} | ${word()} |\n`)}`,
    {tables: true}
  ],
  'unsafe scopes': (count) => [
    repeat(count, (index) => `## S ${count - index}\n\n- y\n  - a\n  -\n- x\n\n`),
    {missing: 'first'}
  ],
  'unclosed fences': (count) => [repeat(count, (index) => `## S ${index}\n\n- y\n- x\n  ~~~\n\n`), {}],
  'duplicate headings and links': (count) => [
    repeat(count, (index) => `## S ${count - index}\n\n### Usage\n\n[u](#usage-${index + 1})\n\n`),
    {}
  ]
}

/** Sorted items, of which one in fifty has been put at the end of its list. */
function nearlySorted(count, letters = 'a') {
  const names = (letter) =>
    Array.from(
      {length: count / letters.length},
      (_, index) =>
        letter + (26 ** 4 + index).toString(26).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 26)))
    )
  const item = (name) => `- [${name}](https://example.com/${name}) - A plant.\n`
  const lists = [...letters].map((letter) => names(letter).map(item))
  const old = lists.map((items) => items.filter((_, index) => index % 50 > 0))
  const strays = lists.map((items) => items.filter((_, index) => index % 50 === 0))
  return {old, strays}
}

const withStrays = ({old, strays}) => [...old[0], ...strays[0]].join('')

/** For each option that helps to adopt a project, a text of so many items and the options. */
export const adoption = {
  kept: (count) => [withStrays(nearlySorted(count)), {target: 'kept'}],
  base: (count) => [withStrays(nearlySorted(count)), {base: nearlySorted(count).old[0].join('')}],
  distinct: (count) => [withStrays(nearlySorted(count)) + nearlySorted(count).strays[0].join(''), {distinct: 'url'}],
  byLetter(count) {
    const letters = 'abcdefghijklmnopqrst'
    const {old, strays} = nearlySorted(count, letters)
    const sections = [...letters].map(
      (letter, at) => `## ${letter.toUpperCase()}\n\n${[...old[at], ...strays.at(at - 1)].join('')}`
    )
    return [sections.join('\n'), {byLetter: true}]
  }
}

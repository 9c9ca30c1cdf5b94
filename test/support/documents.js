// Generates Markdown that is hard to move: nested containers, tabs, lazy lines, fences, HTML and tight seams.
import fc from 'fast-check'

/** `RUNS=20000 SEED=7 npx vitest run test/properties` searches further. */
export const runs = (count) => ({
  seed: Number(process.env.SEED ?? 20261221),
  numRuns: Number(process.env.RUNS ?? count)
})

const pick = fc.constantFrom
const word = pick(
  'ant',
  'Bee',
  'cat 2',
  'cat 10',
  'dog',
  'Élan',
  '**fox**',
  '`gnu`',
  '[hen](/h) x',
  '🚀 ibis',
  'Ant',
  '[to](#dog)'
)
const often = (usual, ...rare) => fc.oneof({arbitrary: fc.constant(usual), weight: 6}, pick(...rare))
const some = (arbitrary, minLength, maxLength) => fc.array(arbitrary, {minLength, maxLength})

/** Joins blocks, each a list of lines, with a blank line between most. */
const stack = (block, max, gaps) =>
  some(fc.tuple(block, gaps), 1, max).map((parts) =>
    parts.flatMap(([lines, gap], index) => [...(index ? gap : []), ...lines])
  )

const heading = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(often('', ' ', '  '), pick('#', '##', '##', '##', '###'), word)
      .map(([a, b, c]) => [`${a}${b} ${c}`])
  },
  fc.tuple(word, pick('===', '---')),
  fc.tuple(pick('<!-- note -->', '<a id="x"></a>'), word).map(([above, text]) => [above, `## ${text}`])
)

const leaf = fc.oneof(
  {weight: 5, arbitrary: some(word, 1, 2)},
  pick(
    ['```', '- z', '', '\t# a', '```'],
    ['~~~', 'x', '~~~'],
    ['    code'],
    ['***'],
    ['---'],
    ['<!-- c -->'],
    ['<hr>'],
    ['<div>', 'x', '</div>'],
    ['| k | v |', '| - | - |', '| b | 1 |', '| a | 2 |'],
    ['[r]: /r', '[q]: /q'],
    ['[^n]: note'],
    ['```', 'open']
  )
)

/** A lazy line starts with this until the document is put together, and takes no indentation. */
const lazy = '\0'
const indent = (lines, first, rest) =>
  lines.map((line, index) =>
    index === 0 ? first + line : line[0] === lazy ? line : line ? rest + line : rest.trimEnd()
  )

/** `wrappers` are the signs of quotes, and the opening and closing lines of other containers. */
const blocksOf = (leaf, heading, wrappers) =>
  fc.letrec((tie) => ({
    block: fc.oneof(
      {maxDepth: 3, depthIdentifier: 'block'},
      leaf,
      {weight: 3, arbitrary: tie('list')},
      tie('wrapped'),
      heading
    ),
    item: fc
      .tuple(
        often('', ' ', '  '),
        often(' ', '  ', '   ', '\t'),
        word,
        often([], [`${lazy}lazy`], ['more']),
        fc.option(tie('inner'), {freq: 2}),
        fc.nat(20)
      )
      .map(([margin, padding, text, more, inner, form]) => {
        const lines =
          form === 7
            ? ['']
            : form === 8 && inner
              ? inner
              : [text, ...more, ...(form === 9 && inner ? [''] : []), ...(inner ?? [])]
        return {margin, padding, lines}
      }),
    inner: stack(tie('block'), 2, pick([], [''])),
    list: fc
      .tuple(pick('-', '-', '*', '+', '.', ')'), some(fc.tuple(tie('item'), often([], [''])), 2, 4))
      .map(([sign, items]) =>
        items.flatMap(([{margin, padding, lines}, gap], index) => {
          const first = margin + ('.)'.includes(sign) ? 8 + index + sign : sign) + padding
          return [...(index ? gap : []), ...indent(lines, first, padding === '\t' ? '\t' : ' '.repeat(first.length))]
        })
      ),
    wrapped: fc
      .tuple(wrappers, stack(tie('block'), 3, often([''], [])))
      .map(([mark, lines]) => (Array.isArray(mark) ? [...mark[0], ...lines, ...mark[1]] : indent(lines, mark, mark)))
  })).block

const documentsOf = (leaf, heading, wrappers) =>
  fc
    .tuple(
      stack(fc.oneof(heading, blocksOf(leaf, heading, wrappers)), 8, often([''], [], [], ['', ''])),
      often('\n', '\r\n', '\r'),
      often(true, false)
    )
    .map(([lines, end, isEnded]) => lines.join(end).replaceAll(lazy, '') + (isEnded ? end : ''))
    // remark-frontmatter, which the tests read results with, misreads all that follows an opening fence without an end.
    .filter((text) => !text.startsWith('---'))

const details = [
  ['<details>', ''],
  ['', '</details>']
]

export const documents = documentsOf(leaf, heading, pick('> ', '> ', '>', details))

export const sitePairs = [
  [':::tip', ':::'],
  ['/// note', '///'],
  ['{% if a %}', '{% endif %}'],
  ['{{< tab >}}', '{{< /tab >}}'],
  ['<!-- BEGIN x -->', '<!-- END x -->'],
  ['%% hidden', '%%']
]

const sitePair = fc
  .tuple(pick(...sitePairs), pick([], ['']), pick([], ['']))
  .map(([[opener, closer], above, below]) => [
    [opener, ...above],
    [...below, closer]
  ])
const labelledHeading = fc
  .tuple(pick('(one)=', '(two)=', 'r[three]'), word)
  .map(([label, text]) => [label, `## ${text}`])
const siteLeaf = pick(
  ['%% note %%'],
  ['*[A]: an abbreviation'],
  ['[[path/Note|Alias]]'],
  ['', '| k |', '| - |', '| b |', '| a |', '^id']
)

/** The same, with the lines of docs sites. Many stand right under a list or a table. */
export const siteDocuments = documentsOf(
  fc.oneof({weight: 4, arbitrary: leaf}, siteLeaf),
  fc.oneof({weight: 2, arbitrary: heading}, labelledHeading),
  fc.oneof({weight: 5, arbitrary: sitePair}, pick('> '))
)
  // Hidden parts do not nest, and an open fence would take in the closer.
  .filter((text) => text.split('%% hidden').length <= (text.includes('open') ? 1 : 2))

/** Documents with code between tags, dividers and includes, which only their own sites can render. */
export const taggedDocuments = documentsOf(
  fc.oneof(
    {weight: 3, arbitrary: leaf},
    pick(
      ['== Tab'],
      ['+++'],
      ['{/* note */}'],
      ['{% include a.md %}'],
      ['<!--more-->'],
      ['{% assign a = 1 %}'],
      ['{{ a }}']
    )
  ),
  heading,
  pick(
    '> ',
    [['::: tabs'], [':::']],
    [['{% highlight md %}'], ['{% endhighlight %}']],
    [['{/*'], ['*/}']],
    [['\\begin{align}'], ['\\end{align}']]
  )
).filter((text) => !text.startsWith('+++'))

const {mkdocsBlock} = fc.letrec((tie) => ({
  mkdocsBlock: fc.oneof(
    {maxDepth: 3, depthIdentifier: 'mkdocs'},
    fc.oneof({weight: 4, arbitrary: some(word, 1, 2)}, pick(['```', '- z', '- a', '```'])),
    {weight: 3, arbitrary: tie('list')},
    tie('admonition')
  ),
  item: fc
    .tuple(word, often([], ['more']), fc.option(fc.tuple(pick([], ['']), tie('mkdocsBlock')), {freq: 2}))
    .map(([text, more, inner]) => [text, ...more, ...(inner?.flat() ?? [])]),
  list: fc
    .tuple(pick('- ', '* ', '-   '), some(fc.tuple(tie('item'), often([], [''])), 2, 4))
    .map(([bullet, items]) =>
      items.flatMap(([lines, gap], index) => [...(index ? gap : []), ...indent(lines, bullet, '    ')])
    ),
  admonition: fc
    .tuple(pick('!!! note', '??? tip "Title"'), often([''], []), stack(tie('mkdocsBlock'), 2, often([''], [])))
    .map(([opener, gap, lines]) => [opener, ...gap, ...indent(lines, '    ', '    ')])
}))

/** Pages as people write them for MkDocs: four spaces for each level, and not always the blank lines that it needs. */
export const mkdocsDocuments = stack(
  fc.oneof(
    {weight: 3, arbitrary: mkdocsBlock},
    fc.tuple(pick('##', '##', '###'), word).map((parts) => [parts.join(' ')])
  ),
  6,
  often([''], [])
).map((lines) => `${lines.join('\n')}\n`)

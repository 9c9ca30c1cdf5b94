// Generates pages as people write them for Jekyll, Hugo and Sphinx, each with that site's own tags.
import fc from 'fast-check'

const pick = fc.constantFrom
const word = pick('ant', 'Bee', 'cat 2', 'cat 10', 'dog', '**fox**', '`gnu`', '[hen](/h) x')
const gap = pick([], [''])
const some = (arbitrary, minLength, maxLength) => fc.array(arbitrary, {minLength, maxLength})
const spaced = (blocks) => blocks.flatMap((lines, index) => (index ? ['', ...lines] : lines))

const item = fc
  .tuple(word, fc.option(some(word, 1, 3), {freq: 2, nil: []}))
  .map(([text, inner]) => [`- ${text}`, ...inner.map((each) => `  - ${each}`)])
const list = some(item, 2, 4).map((items) => items.flat())
const heading = fc.tuple(pick('##', '##', '###'), word).map((parts) => [parts.join(' ')])
/** Code that looks like Markdown. */
const code = pick(['- z', '- a'], ['# z', 'ls', '', '# a', 'pwd'], ['<div>', '', '- z', '- a'])

const wrapped = (pairs, content) =>
  fc
    .tuple(pick(...pairs), gap, content, gap)
    .map(([[opener, closer], above, lines, below]) => [opener, ...above, ...lines, ...below, closer])

/** `containers` and `codeTags` are pairs of an opener and a closer. `extras` are other blocks. */
function pagesOf({containers, codeTags, extras, inner = heading}) {
  const leaf = fc.oneof({weight: 3, arbitrary: list}, some(word, 1, 2), extras)
  const container = wrapped(containers, some(fc.oneof({weight: 3, arbitrary: leaf}, inner), 1, 4).map(spaced))
  const block = fc.oneof(
    {weight: 3, arbitrary: heading},
    {weight: 2, arbitrary: leaf},
    container,
    wrapped(codeTags, code)
  )
  return some(block, 2, 9).map((blocks) => `${spaced([['# Page'], ...blocks]).join('\n')}\n`)
}

export const jekyllPages = pagesOf({
  containers: [
    ['{% if false %}', '{% endif %}'],
    ['{% comment %}', '{% endcomment %}'],
    ['<div class="box">', '</div>']
  ],
  codeTags: [
    ['{% highlight text %}', '{% endhighlight %}'],
    ['{::comment}', '{:/comment}']
  ],
  extras: pick(
    ['{% assign kind = "pear" %}'],
    ['{% capture kind %}fig{% endcapture %}'],
    ['A {{ kind | upcase }}.'],
    ['Wide.', '{: .wide}']
  )
})

export const hugoPages = pagesOf({
  containers: [
    ['{{< box >}}', '{{< /box >}}'],
    ['{{% note %}}', '{{% /note %}}']
  ],
  codeTags: [['{{< highlight text >}}', '{{< /highlight >}}']],
  extras: pick(['{{< figure src="a.png" >}}'], ['### Wide {.wide}'])
})

export const mystPages = pagesOf({
  containers: [
    [':::{note}', ':::'],
    ['::::{admonition} Title', '::::']
  ],
  codeTags: [
    [':::{code} text', ':::'],
    [':::{math}', ':::']
  ],
  extras: pick(['\\begin{align}', 'x', '+ z', '+ a', '\\end{align}'], ['```{list-table}', '* - z', '  - a', '```']),
  // Docutils allows no heading in a directive.
  inner: list
})
  .chain((page) => fc.tuple(fc.constant(page), fc.nat(3)))
  .map(([page, first]) => {
    let count = 0
    const labelled = page.replace(/^## /gm, (signs) => (count++ % 4 === first ? `(label-${count})=\n${signs}` : signs))
    return `${labelled}\n:::{list-table}\n* - Name\n  - Colour\n* - Fig\n  - Blue\n:::\n`
  })

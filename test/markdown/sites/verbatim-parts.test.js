import {describe, test} from 'vitest'
import {expectSorted} from '../../support/sort.js'

const pairs = [
  ['{% highlight yaml %}', '{% endhighlight %}'],
  ['{% table %}', '{% /table %}'],
  ['{{< highlight yaml >}}', '{{< /highlight >}}'],
  ['{{< tab name="A" codelang="yaml" >}}', '{{< /tab >}}'],
  [':::{code-block} yaml', ':::'],
  ['::::{list-table} Title', '::::'],
  ['{::comment}', '{:/comment}'],
  ['{::nomarkdown}', '{:/}'],
  ['\\begin{align*}', '\\end{align*}'],
  ['\\[', '\\]']
]

describe.each(pairs)('%s', (open, close) => {
  test('what looks like a list stays, and the lists around it are sorted', () => {
    const page = (a, b) => `- ${a}\n- ${b}\n\n${open}\n+ z\n+ a\n${close}\n\n* ${a}\n* ${b}\n`
    expectSorted(page('z', 'a'), page('a', 'z'))
  })
  test.each([
    ['above it', (list) => `<!-- scoped-sort -->\n${open}\n${list}\n`],
    ['in it', (list) => `${open}\n\n<!-- scoped-sort -->\n${list}\n`],
    ['around the list', (list) => `${open}\n\n<!-- scoped-sort start -->\n${list}\n<!-- scoped-sort end -->\n`]
  ])('a marker %s sorts its own list and no other', (_, mark) => {
    const page = (list) => `${mark(list)}\ntext\n\n+ z\n+ a\n\n${close}\n`
    expectSorted(page('- z\n- a'), page('- a\n- z'))
  })
  test('what looks like headings moves with its section', () => {
    const section = `## B\n\n${open}\n# z\nls\n\n# a\npwd\n${close}\n`
    expectSorted(`${section}\n## A\n`, `## A\n\n${section}`)
  })
})

test('an element that code leaves open holds no section', () => {
  const section = '## B\n\n{% highlight html %}\n\n<div>\n\n<!-- BEGIN x -->\n\n{% endhighlight %}\n'
  expectSorted(`${section}\n## A\n\n<!-- END x -->\n`, `## A\n\n<!-- END x -->\n\n${section}`)
})

test('a comment in code takes no anchor from a heading', () => {
  const [a, b] = [
    '## A\n\n### Usage\n',
    '## B\n\n{{< highlight sh >}}\n# usage\n{{< /highlight >}}\n\n### C\n\n### C\n'
  ]
  expectSorted(`[How](#usage)\n\n${b}\n${a}`, `[How](#usage)\n\n${a}\n${b}`)
})

test.each([
  ['{{< code-tabs >}}', '{{< /code-tabs >}}'],
  [':::code', ':::'],
  ['{% raw %}', '{% endraw %}']
])('%s holds Markdown', (open, close) => expectSorted(`${open}\n- z\n- a\n${close}\n`, `${open}\n- a\n- z\n${close}\n`))

test('an opener without a closer holds nothing', () =>
  expectSorted('{{< code file="a.js" >}}\n\n- z\n- a\n', '{{< code file="a.js" >}}\n\n- a\n- z\n'))

test('a marker keeps the code in another tag as it is', () =>
  expectSorted('<!-- scoped-sort ignore -->\n{% sample %}\n- z\n- a\n{% endsample %}\n'))

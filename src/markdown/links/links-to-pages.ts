// Finds the links that name a page and an anchor in it. Most sites' own spellings are no links to a parser, so the text is
// searched, less its code.
import type {Nodes} from 'mdast'
import type {Span} from '../../model/changes.js'
import {findFirst} from '../../model/collections.js'
import {lineAt, splitLines} from '../../model/lines.js'
import {nodesIn} from '../../model/mdast.js'
import {tryTo} from '../../model/try-to.js'

/** Its span is that of the fragment, with the `#`. */
export interface PageLink extends Span {
  path: string
  line: number
  /** A wiki link names a heading by its text, and may name a page anywhere. So may a site's tag. */
  form: 'url' | 'wiki' | 'tag'
}

const path = String.raw`(?:[^\s#()<>"'\[\]]|\([^\s#()]*\)){1,500}`
const fragment = String.raw`#[^\s()<>"'\[\]{}]{1,500}`
/** In each, the first group is the path and the second the fragment. */
const forms: ReadonlyArray<[PageLink['form'], string]> = [
  // `[a](api.md#b)`, `[a]: api.md#b`, `href=api.md#b` or `link: api.md#b`
  ['url', String.raw`(?:\]\(\s*|\]:\s*|\b(?:href|to|link|url)(?:=|: +))(${path})(${fragment})`],
  // `[a](<my api.md#b>)`
  ['url', String.raw`\][(:]\s*<([^#<>\r\n]{1,500})(#[^<>\r\n]{1,500})>`],
  // `href="api.md#b"`, or the same in front matter or in JSX
  ['url', String.raw`\b(?:href|to|link|url)\s*[=:]\s*\{?["']([^#"'\r\n]{1,500})(${fragment})`],
  // `[[api#b|text]]`, or `[[#b]]` in the page itself
  ['wiki', String.raw`\[\[([^#|\[\]\r\n]{0,500})(#[^#|\[\]\r\n\\]{1,500})`],
  // Hugo's `{{< relref "api.md#b" >}}`
  [
    'tag',
    String.raw`\{\{[<%]\s*(?:rel)?ref\s+(?:path=)?["'${'`'}]?([^#"'${'`'}\r\n>%]{0,500})(#[^\s"'${'`'}>}]{1,500})`
  ],
  // `{{< relref "api.md" >}}#b`, and Jekyll's `{% link api.md %}#b`
  [
    'tag',
    String.raw`(?:\{\{[<%]\s*(?:rel)?ref|\{%\s*link)\s+["']?([^#"'\r\n>%]{1,500}?)["']?\s*[>%]\}\}?(${fragment})`
  ],
  // `{{ '/api#b' | relative_url }}` and `{{ '/api' | relative_url }}#b`
  ['url', String.raw`\{\{-?\s*["'](${path})(${fragment})["']\s*\|`],
  ['url', String.raw`\{\{-?\s*["'](${path})["']\s*\|[^{}]{1,200}\}\}(${fragment})`],
  // `{{ site.baseurl }}/api#b`
  ['url', String.raw`\}\}(/(?:${path})?)(${fragment})`]
]

/** `https://example.com` or `//example.com` */
const otherSite = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

export function findPageLinks(tree: Nodes, source: string): PageLink[] {
  const code = nodesIn(tree).flatMap(({type, position}): Span[] =>
    position && (type === 'code' || type === 'inlineCode')
      ? [{start: position.start.offset!, end: position.end.offset!}]
      : []
  )
  const isCode = (offset: number): boolean =>
    (code[findFirst(0, code.length, (at) => code[at]!.end > offset)]?.start ?? Infinity) <= offset

  const {starts} = splitLines(source)
  const found = new Map<number, PageLink>()
  for (const [form, pattern] of forms) {
    for (const {1: written = '', indices, index} of source.matchAll(new RegExp(pattern, 'dg'))) {
      const [start, end] = indices![2]!
      const bare = written
        .replace(/\?.*/, '')
        .replace(/\\(?=\W)/g, '')
        .trim()
      if (isCode(index) || otherSite.test(bare)) continue
      const path = tryTo(() => decodeURIComponent(bare)) ?? bare
      found.set(start, {start, end, form, path, line: lineAt(starts, start) + 1})
    }
  }
  return [...found.values()].sort((a, b) => a.start - b.start)
}

// The lines to which docs sites give a meaning, and which a parser without their extension reads as text. These rows turn
// refusals into moves. What keeps other syntax safe is its form: see `tags.ts` and `prose-lines.ts`.
import type {Nodes} from 'mdast'
import {findFirst} from '../../model/collections.js'
import {childrenOf} from '../../model/mdast.js'
import {matchesOf, placeLine, type LineMeaning, type LineRole, type SiteLine} from './site-line.js'
import {directiveSign, readDirectives, readTagBody, readTags, tagSign} from './tags.js'

interface LineShape extends Partial<Pick<LineMeaning, 'form' | 'syntax'>> {
  role: LineRole
  /** It may have one group: a name, which an opener and its closer share, or what a comment says. */
  pattern: RegExp
  /** For an opener: whether it holds code, a formula or a comment, whose lines only look like lists and headings. */
  isVerbatim?: boolean
}

/** The first row that matches counts. */
const lineShapes: readonly LineShape[] = [
  // Docusaurus, VitePress, MyST and Pandoc: `:::tip` … `:::`. MDC: `::card` … `::`
  {role: 'open', syntax: ':::', pattern: /:{3,}(?:[ \t]*[^\s:].*)?|::(?:[a-z].*)?/},
  // PyMdown's blocks: `/// note | Title` … `///`
  {role: 'close', syntax: '///', pattern: /\/{3,}/},
  {role: 'open', syntax: '///', pattern: /\/{3,} *[\w-]+(?: *\|.*)?/},
  // Tabs and columns: VitePress's `== Title`, VuePress's `@tab Title` and Hugo Book's `<--->`. MyST's `+++` and `^^^`.
  {role: 'divide', pattern: /(?:==|@tab) +\S.*|<--->|\+{3}(?: \{.*\})?|\^{3}/},
  // PyMdown's snippets: `--8<-- [start:name]` … `--8<-- [end:name]`
  {role: 'close', syntax: '--8<', pattern: /-+8<-+ +\[end:([\w-]+)\]/},
  {role: 'open', syntax: '--8<', pattern: /-+8<-+ +\[start:([\w-]+)\]/},
  // kramdown: `{::comment}` … `{:/comment}`, and `{::nomarkdown}` … `{:/}`
  {role: 'close', syntax: '{::', pattern: /\{:\/(?:comment|nomarkdown)?\}/},
  {role: 'open', syntax: '{::', pattern: /\{::(?:comment|nomarkdown)(?: [^{}/\n\r]*)?\}/, isVerbatim: true},
  // Formulas: `\begin{align}` … `\end{align}`, and `\[` … `\]`
  {role: 'close', syntax: '\\', form: 'guess', pattern: /\\(?:end\{(\w+)\*?\}.*|\])/},
  {role: 'open', syntax: '\\', form: 'guess', pattern: /\\(?:begin\{(\w+)\*?\}.*|\[)/, isVerbatim: true},
  // Obsidian's `^id`
  {role: 'blockId', pattern: /\^[a-zA-Z\d-]+/},
  // MyST's `(id)=`, Pandoc's `{#id .wide}`, and the `r[id]` of mdBook's specifications
  {role: 'anchorLine', pattern: /\(.+\)=|\{ *#[^\s{}]+(?: +(?:\.|[\w-]+=)[^{}\n\r]*| *)\}|[a-z]+\[[\w.-]+\]/},
  // kramdown, Hugo and Python-Markdown: `{: .wide}`, `{.wide}`, `{class="wide"}`. Svelte's `{:else}` is a tag.
  {role: 'attributes', pattern: /\{(?::(?!else|then|catch)| *\.| *[\w-]+=).*\}/},
  // Python-Markdown and kramdown: `*[HTML]: Hypertext Markup Language`
  {role: 'abbreviation', pattern: /\*\[[^\]\n\r]+\] ?:.*/}
]

/** These also count in the middle of a line. */
const inlineShapes: readonly LineShape[] = [
  // Docusaurus reads `.md` as MDX: `{/* a note */}`
  {role: 'comment', pattern: /\{\/\*(.{0,2000}?)\*\/\}/},
  // Obsidian: `%% a note %%`, or `%%` … `%%` around several lines
  {role: 'comment', pattern: /%%(.{0,2000}?)%%/},
  {role: 'toggle', pattern: /%%.*/}
]

/** MyST's `:::{code-block} yaml` and `:::{list-table}`, or Quarto's `::: {.list-table}` */
const verbatimDirective =
  /^(?:\{(?:code|code-block|code-cell|sourcecode|raw|eval-rst|math|mermaid)\}|(?:\{[^{}]*?)?\b(?:list|csv|flat)-table\b)/

/** Colons close the last opener that has as many, or else any long one. `::: zone-end` closes `::: zone`. */
function readColons(text: string): LineMeaning {
  const [, colons = '', rest = ''] = /^(:+)[ \t]*(.*)/.exec(text)!
  // `::video{id=1}` has no closer, and `::before` is text.
  const isShort = colons.length === 2
  const own = {syntax: ':::', form: isShort ? 'guess' : 'block', names: isShort ? [colons] : [colons, 'long']} as const
  if (rest === '') return {...own, role: 'close'}
  const {role, names = []} = readTagBody(rest) ?? {}
  if (role === 'close' && /^\w+-end\b/.test(rest)) return {...own, role, names}
  // Colons do not close `:::image source="a.png":::`.
  const answersTo = /(?:\S|["'] +):::$/.test(rest) ? names : [...own.names, ...names]
  return {...own, role: 'open', names: answersTo, isVerbatim: verbatimDirective.test(rest)}
}

const sourcesOf = (shapes: readonly LineShape[]): string => shapes.map(({pattern}) => pattern.source).join('|')
const anyShape = new RegExp(`^[ \\t>]*(${sourcesOf(lineShapes)})[ \\t]*$|${sourcesOf(inlineShapes)}`, 'gm')
const exactShapes = [...lineShapes, ...inlineShapes].map((shape) => ({
  ...shape,
  exact: new RegExp(`^(?:${shape.pattern.source})$`)
}))

function readKnownLines(written: string): SiteLine[] {
  return matchesOf(anyShape, written).map(({0: match, 1: whole, index}) => {
    const text = (whole ?? match).trimEnd()
    const {role, form = 'block', syntax = '', isVerbatim, exact} = exactShapes.find(({exact}) => exact.test(text))!
    const value = exact.exec(text)![1] ?? ''
    const meaning = syntax === ':::' ? readColons(text) : {role, form, syntax, names: [value], value, isVerbatim}
    return placeLine(meaning, written, index + match.indexOf(text), text)
  })
}

/** A search that starts at a line end is much quicker than one for the start of a line. */
const lineSigns = ['^', '[\\r\\n]'].map(
  (start) => new RegExp(`${start}[ \\t>]*?(?:${directiveSign}|(?:${sourcesOf(lineShapes)})[ \\t]*(?![^\\r\\n]))`, 'g')
)

/** Masking and indexing ask the same of each document. */
const answers = new WeakMap<Nodes, {text: string; answer: boolean}>()

/** Whether a text has a site line that counts. Code does not, nor does a guessed opener without a closer. */
export function mayHoldSiteLines(text: string, tree?: Nodes): boolean {
  const known = tree && answers.get(tree)
  if (known?.text === text) return known.answer
  const answer = [tagSign, ...lineSigns].some((sign) => {
    sign.lastIndex = 0
    for (let found; (found = sign.exec(text));) {
      const end = tree ? endOfCodeAt(tree, found.index) : 0
      if (end < sign.lastIndex) return true
      sign.lastIndex = end
    }
    return false
  })
  if (tree) answers.set(tree, {text, answer})
  return answer
}

/** Where the code ends that holds an offset, or else 0. A span of several lines may have taken in a site's line. */
function endOfCodeAt(tree: Nodes, offset: number): number {
  let node: Nodes | undefined = tree
  while (node && node.type !== 'code' && node.type !== 'inlineCode') {
    const children = childrenOf(node)
    node = children[findFirst(0, children.length, (at) => (children[at]!.position?.start.offset ?? 0) > offset) - 1]
  }
  const {start, end} = node?.position ?? {}
  return end && (node!.type === 'code' || start!.line === end.line) ? (end.offset ?? 0) : 0
}

/** A sign that a site line can start with, or a line that starts with no word. */
const anySign = /[{}[<%]|^[^\p{L}\p{N}]/mu

/** What lies inside a known line or a tag does not count, but a directive may hold tags. */
export function readSiteLines(written: string): SiteLine[] {
  if (!anySign.test(written)) return []
  return addOutside(addOutside(readKnownLines(written), readTags(written)), readDirectives(written))
}

/** Adds the lines that start in none of some others. All are in written order. */
function addOutside(others: SiteLine[], lines: SiteLine[]): SiteLine[] {
  if (others.length === 0 || lines.length === 0) return others.length > 0 ? others : lines
  let at = 0
  const outside = lines.filter(({start}) => {
    while (at < others.length && others[at]!.start + others[at]!.text.length <= start) at++
    return at === others.length || others[at]!.start > start
  })
  return others.concat(outside).sort((a, b) => a.start - b.start)
}

// The lines to which docs sites give a meaning, and which a parser without their extension reads as text.

export type LineRole =
  /** The edges of a container. `divide` closes one part and opens the next; `toggle` opens or closes a hidden part. */
  | 'open'
  | 'close'
  | 'divide'
  | 'toggle'
  | 'comment'
  /** Names the heading below it. */
  | 'label'
  /** Belongs to the table above it. Under a list, it may be meant for the list or for its last item. */
  | 'blockId'
  | 'attributes'
  /** Holds for the whole document, like a link's definition. */
  | 'abbreviation'
  /** Is no text to the site, and may end the list above it: an include, or a comment that others show. */
  | 'command'

interface LineShape {
  role: LineRole
  /** It may have one group: a name, which an opener and its closer share, or what a comment says. */
  pattern: RegExp
  /** Some signs that the lines of one container share as their name. What counts in the middle of a line must hold them. */
  syntax?: string
  /** Whether it also counts in the middle of a line. */
  isInline?: boolean
  /** Whether the site takes it out before or after it reads the blocks, so that it ends no block by itself. */
  isTemplate?: boolean
  /** For an opener: those that hold code, a formula or the cells of a table, whose lines only look like lists and headings. */
  verbatim?: RegExp
}

const template = {isInline: true, isTemplate: true}

const always = /^/
/** MyST's `:::{code-block} yaml` and `:::{list-table}` */
const verbatimDirective =
  /^:+ *\{(?:code|code-block|code-cell|sourcecode|raw|eval-rst|math|mermaid|(?:list|csv|flat)-table)\}/
/** Jekyll's `{% highlight yaml %}`, Hugo's `{{< highlight yaml >}}` and `{{< tab lang="yaml" >}}`, Markdoc's `{% table %}` */
const verbatimTag = /^\W+(?:highlight|code|codeblock|math|katex|mermaid)(?![\w-])|^\{\{<.*\s(?:code)?lang=|^\{% table\s/

/** The first row that matches counts. */
const lineShapes: readonly LineShape[] = [
  // Docusaurus, Starlight, VitePress, MyST and Pandoc: `:::tip` … `:::`
  {role: 'close', syntax: ':::', pattern: /:{3,}/},
  {role: 'open', syntax: ':::', pattern: /:{3,}[ \t]*[^\s:].*/, verbatim: verbatimDirective},
  // PyMdown's blocks: `/// note | Title` … `///`
  {role: 'close', syntax: '///', pattern: /\/{3,}/},
  {role: 'open', syntax: '///', pattern: /\/{3,} *[\w-]+(?: *\|.*)?/},
  // Tabs and columns: VitePress's `== Title`, VuePress's `@tab Title` and Hugo Book's `<--->`. MyST's `+++` and `^^^`.
  {role: 'divide', pattern: /(?:==|@tab) +\S.*|<--->|\+{3}(?: \{.*\})?|\^{3}/},
  // PyMdown's snippets: `--8<-- [start:name]` … `--8<-- [end:name]`
  {role: 'close', syntax: '--8<', pattern: /-+8<-+ +\[end:([\w-]+)\]/},
  {role: 'open', syntax: '--8<', pattern: /-+8<-+ +\[start:([\w-]+)\]/},
  // `--8<-- "more.md"`, `{% include more.md %}`, kramdown's `^`, MyST's `% comment` and Templater's `<% code %>`
  {role: 'command', pattern: /-+8<-+ .+|\{%-? *include\w* [^%\n\r]*%\}|\^|% .*|<%.*%>/},
  // Liquid, Jinja and GitBook: `{% if a %}` … `{% else %}` … `{% endif %}`. Markdoc closes with `{% /if %}`.
  {role: 'divide', syntax: '{%', pattern: /\{%-?[ \t]*(?:els[a-z]+|elif|when)\b.{0,500}?%\}/, ...template},
  {role: 'close', syntax: '{%', pattern: /\{%-?[ \t]*(?:end|\/)(\w+)\b.{0,500}?%\}/, ...template},
  {role: 'open', syntax: '{%', pattern: /\{%-?[ \t]*(\w+)\b.{0,500}?(?:%\}|$)/, verbatim: verbatimTag, ...template},
  // Hugo: `{{< tabs >}}` … `{{< /tabs >}}`, but not `{{< tab />}}`
  {role: 'close', syntax: '{{', pattern: /\{\{[<%][ \t]*\/[ \t]*([\w./-]+)[ \t]*[>%]\}\}/, ...template},
  {
    role: 'open',
    syntax: '{{',
    pattern: /\{\{[<%][ \t]*(\w[\w./-]{0,99})(?![\w./-]|[^}]{0,500}\/[>%]\}\}).{0,500}?(?:[>%]\}\}|$)/,
    verbatim: verbatimTag,
    ...template
  },
  // kramdown: `{::comment}` … `{:/comment}`, and `{::nomarkdown}` … `{:/}`
  {role: 'close', syntax: '{::', pattern: /\{:\/(?:comment|nomarkdown)?\}/},
  {role: 'open', syntax: '{::', pattern: /\{::(?:comment|nomarkdown)(?: [^{}/\n\r]*)?\}/, verbatim: always},
  // Formulas: `\begin{align}` … `\end{align}`, and `\[` … `\]`
  {role: 'close', syntax: '\\', pattern: /\\(?:end\{(\w+)\*?\}.*|\])/, isTemplate: true},
  {role: 'open', syntax: '\\', pattern: /\\(?:begin\{(\w+)\*?\}.*|\[)/, verbatim: always, isTemplate: true},
  // Docusaurus reads `.md` as MDX: `{/* a note */}`, also around several lines
  {role: 'comment', syntax: '*/}', pattern: /\{\/\*(.{0,2000}?)\*\/\}/, isInline: true},
  {role: 'open', syntax: '*/}', pattern: /\{\/\*(?!.*\*\/\}).*/, verbatim: always},
  {role: 'close', syntax: '*/}', pattern: /\*\/\}/, isInline: true},
  // Obsidian: `%% a note %%`, or `%%` … `%%` around several lines; and `^id`
  {role: 'comment', syntax: '%%', pattern: /%%(.{0,2000}?)%%/, isInline: true},
  {role: 'toggle', syntax: '%%', pattern: /%%.*/, isInline: true},
  {role: 'blockId', pattern: /\^[a-zA-Z\d-]+/},
  // MyST's `(id)=`, Pandoc's `{#id}`, and the `r[id]` of mdBook's specifications
  {role: 'label', pattern: /\(.+\)=|\{ *#[^{}\n\r]+\}|[a-z]+\[[\w.-]+\]/},
  // kramdown, Hugo and Python-Markdown: `{: .wide}`, `{.wide}`, `{class="wide"}`
  {role: 'attributes', pattern: /\{(?::| *\.| *[\w-]+=).*\}/},
  // Python-Markdown and kramdown: `*[HTML]: Hypertext Markup Language`
  {role: 'abbreviation', pattern: /\*\[[^\]\n\r]+\] ?:.*/}
]

export interface SiteLine extends Pick<LineShape, 'role' | 'isTemplate'> {
  /** Equal for an opener and its closer. */
  name: string
  /** What the pattern's group holds. */
  value: string
  text: string
  /** Its offset in the text that was read. */
  start: number
  opensLine: boolean
  endsLine: boolean
  /** Whether it opens a part in which nothing is sorted. */
  isVerbatim: boolean
}

const sourcesOf = (isInline: boolean): string =>
  lineShapes.flatMap((shape) => (!!shape.isInline === isInline ? shape.pattern.source : [])).join('|')
const anyShape = new RegExp(`^[ \\t>]*(${sourcesOf(false)})[ \\t]*$|${sourcesOf(true)}`, 'gm')
const exactShapes = lineShapes.map((shape) => ({...shape, pattern: new RegExp(`^(?:${shape.pattern.source})$`)}))

/** A search that starts at a line end is much quicker than one for the start of a line. */
const [firstLine, laterLine] = ['^', '[\\r\\n]'].map(
  (start) => new RegExp(`${start}[ \\t>]*(?:${sourcesOf(false)})[ \\t]*(?![^\\r\\n])`)
) as [RegExp, RegExp]
const inlineSigns = [...new Set(lineShapes.flatMap(({isInline, syntax = ''}) => (isInline ? syntax : [])))]

export function mayHoldSiteLines(text: string): boolean {
  return firstLine.test(text) || laterLine.test(text) || inlineSigns.some((signs) => text.includes(signs))
}

export function readSiteLines(written: string): SiteLine[] {
  if (!mayHoldSiteLines(written)) return []
  return [...written.matchAll(anyShape)].flatMap(({0: match, 1: whole, index}) => {
    const text = (whole ?? match).trimEnd()
    const start = index + match.indexOf(text)
    const shape = exactShapes.find(({pattern}) => pattern.test(text))
    if (!shape) return []
    let [before, after] = [start, start + text.length]
    while (before > 0 && ' \t>'.includes(written[before - 1]!)) before--
    while (written[after] === ' ' || written[after] === '\t') after++
    const value = shape.pattern.exec(text)![1] ?? ''
    return {
      role: shape.role,
      isTemplate: shape.isTemplate,
      name: (shape.syntax ?? '') + value,
      value,
      isVerbatim: !!shape.verbatim?.test(text),
      text,
      start,
      opensLine: '\r\n'.includes(written[before - 1] ?? ''),
      endsLine: '\r\n'.includes(written[after] ?? '')
    }
  })
}

/** The tags that a template's `divide` can be part of. */
export const branching = /^\{%(?:if\w*|unless|case|for)$/

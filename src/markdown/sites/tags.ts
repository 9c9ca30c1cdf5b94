// Reads the tags and directives of any template language by their form.
import {escapeRegExp} from '../../model/normalize.js'
import {matchesOf, placeLine, type LineMeaning, type SiteLine} from './site-line.js'

/** `/tabs`, `endif`, `end{align}`, `zone-end`, `end` or `})` */
const closer = /^(?:(?:\/|end)[-_ {/#@]*([\w./-]*)|(\w+)-end\b|[})\]][^\w{]*$)/i
/** `else`, `:then`, `} catch {`, or Handlebars' `^` */
const divider = /^(?:[:}#@ ]*(?:els(?:e|e?if)\w*|elif|when|empty|otherwise|then|catch|rescue)\b|\^$)/i
/** `#each`, `begin{align}` or `tabs` */
const opener = /^[#^@>*$]* ?(?:begin[_ {]+)?([a-z_][\w./-]*)/i
/** `range .Pages`, `trees.each do |tree|` or `for (const tree of trees) {`, which a bare `end` closes. */
const blockHead = /^#|^(?:if\w*|unless|for|foreach|while|range|with|block|define|case|switch)\b|(?:\bdo|\{|\|)$/i
/** Jekyll's `{% highlight yaml %}`, Hugo's `{{< tab lang="yaml" >}}`, Markdoc's `{% table %}` */
const holdsCode = /^\W+(?:highlight|code|codeblock|math|katex|mermaid)(?![\w-])|^\{\{<.*\s(?:code)?lang=|^\{% table\s/

/** `endif` also closes `ifversion` and `ifdef`. */
const nameOf = (word: string): string => word.toLowerCase().replace(/^if(?!rame)\w+/, 'if')

/** Tells what the inside of a tag does. The name of a bare `end` is empty. */
export function readTagBody(body: string): Pick<LineMeaning, 'role' | 'names'> | undefined {
  if (divider.test(body)) return {role: 'divide', names: []}
  const closed = closer.exec(body)
  if (closed) return {role: 'close', names: [nameOf(closed[1] ?? closed[2] ?? '')]}
  const name = body.endsWith('/') ? undefined : opener.exec(body)?.[1]
  const names = [
    ...(name ? [nameOf(name)] : []),
    ...(blockHead.test(body.slice(0, 20) + body.slice(20).slice(-9)) ? [''] : [])
  ]
  return names.length > 0 ? {role: 'open', names} : undefined
}

/** Delimiters that are never text. A tag in them may go on over several lines. */
const delimiters: Readonly<Record<string, string>> = {
  '{{': '}}',
  '{%': '%}',
  '{#': '#}',
  '{/*': '*/}',
  '<%': '%>',
  '<?': '?>',
  '[%': '%]'
}
/** `{# note`, but not the id `{#note}` */
const jinjaComment = String.raw`\{#(?![\w:.-]{1,200}(?: [^{}\r\n]{0,500})?(?<!#)\})`
const tagSources = Object.entries(delimiters).map(([open, close]) => {
  const start = open === '{#' ? jinjaComment : escapeRegExp(open)
  return `${start}.{0,2000}?(?:${escapeRegExp(close)}${open === '{{' ? '\\}*' : ''}|$)`
})
/** `{#if a}`, `[tab title="A"]`, `[[/if]]` or `<#list a as b>`, but no link. */
const guessedTag = String.raw`\{[#:/@]?\w[^{}\r\n]{0,500}\}|\[\[?[#/]?[a-zA-Z][^[\]\r\n]{0,500}\]\]?(?![(:\]])|</?[#@]\w[^<>\r\n]{0,500}>`
const anyTag = new RegExp(
  `(${tagSources.join('|')})|(${Object.values(delimiters).map(escapeRegExp).join('|')})|${guessedTag}`,
  'gm'
)
/** What stands between the delimiters and the inside: the `<` and `>` of `{{< tabs >}}`, or the `php` of `<?php`. */
const padding = /^(?:php)?[-<%{~=+_ \t]*|(?<![->%}~+_ \t])[->%~+_ \t]*$/g
/** `{{! note }}`, `<%# note %>` or a note between stars */
const comment = /^(?:\{#|\{\/\*|\{\{[-<%~ ]*(?:!|\/\*)|[<[{]%[- ]*#(?![a-z])|<%--)/

function readTag(text: string): LineMeaning[] {
  const syntax = Object.keys(delimiters).find((each) => text.startsWith(each))!
  const close = delimiters[syntax]!
  const isFinished = text.endsWith(close) && text.length >= syntax.length + close.length
  const inside = text.slice(syntax.length, isFinished ? -close.length : undefined)
  const body = comment.test(text) ? undefined : readTagBody(inside.replace(padding, ''))
  // `{{ endpoint }}` and `{{ when }}` may be variables.
  const mayBeVariable = syntax === '{{' && !/^\{\{[<%]|^\W+(?:end|else)\b|^\{\{[{~ ]*\//.test(text)
  const form = mayBeVariable ? 'guess' : 'tag'
  const meanings: LineMeaning[] = body ? [{...body, form, syntax, isVerbatim: holdsCode.test(text)}] : []
  if (!isFinished) meanings.push({role: 'open', form: 'guess', syntax: close, names: [''], isVerbatim: true})
  return meanings
}

function readGuessedTag(text: string): LineMeaning[] {
  const body = readTagBody(text.replace(/^[{[<]+|[}\]>]+$/g, ''))
  return body ? [{...body, form: 'guess', syntax: text[0]!}] : []
}

/** The tags in a text. One that its line leaves open also opens a verbatim part, up to its closing delimiter. */
export function readTags(written: string): SiteLine[] {
  return matchesOf(anyTag, written).flatMap(({0: match, 1: tag, 2: end, index}) => {
    const text = match.trimEnd()
    const meanings: LineMeaning[] = end
      ? [{role: 'close', form: 'guess', syntax: end, names: ['']}]
      : tag
        ? readTag(text)
        : readGuessedTag(text)
    return meanings.map((meaning) => placeLine(meaning, written, index, text))
  })
}

const signs = String.raw`[!#$%&+./:;<=?@\\^|~"',]`
/** `@if (a)`, `#+END_SRC`, `!!! note`, `@@@`, `endif::[]` or `}` */
const directive = new RegExp(String.raw`^[ \t>]*(?=[^\w\s]|\w+::\S*\[)(${signs}{0,99}) ?(.*)`, 'gm')

/** `@*`, `(*` or `{++`, and their mirror images. The group is what the two share. */
const [mirrorOpener, mirrorCloser] = [/^[({@/<]([*+#=~-]{1,2})$/, /^([*+#=~-]{1,2})[)}@/>]$/]

function readDirective(sigil: string, rest: string): LineMeaning | undefined {
  const form = 'guess'
  const [opened, closed] = [mirrorOpener, mirrorCloser].map((pattern) => pattern.exec(sigil + rest)?.[1])
  if (opened ?? closed)
    return {role: opened ? 'open' : 'close', form, syntax: 'mirror', names: [opened ?? closed!], isVerbatim: true}
  // `@if (a) {` … `} else {` … `}`, and `[[[` … `]]]`
  if (/^[}\])].*[{[(]$/.test(sigil + rest)) return {role: 'divide', form, syntax: 'brackets', names: []}
  if (/^[}\])]+;?$/.test(sigil + rest)) return {role: 'fence', form, syntax: 'brackets', names: []}
  if (/[{[(]$/.test(rest) && !/\p{L}/u.test(sigil ? '' : rest))
    return {role: 'open', form, syntax: 'brackets', names: []}
  if (!sigil && !/^\w/.test(rest)) return undefined

  // `<<<` … `>>>`
  const syntax = `line ${sigil[0]?.replace('<', '>') ?? ''}`
  // A longer run is an ornament.
  const isRepeated = /^(.)\1{1,5}$/.test(sigil) && sigil !== '...'
  if (rest === '') return isRepeated ? {role: 'fence', form, syntax, names: []} : undefined
  const body = /^["'.,<|]$/.test(sigil) ? undefined : readTagBody(rest)
  return (body ?? isRepeated) ? {role: 'open', names: [], ...body, form, syntax} : undefined
}

/** The lines that start with signs, and so may be the directives or the fences of some site. */
export function readDirectives(written: string): SiteLine[] {
  return matchesOf(directive, written).flatMap(({0: match, 1: sigil = '', 2: rest = '', index}) => {
    const meaning = readDirective(sigil, rest.trimEnd())
    const margin = match.search(/[^ \t>]/)
    return meaning ? placeLine(meaning, written, index + margin, match.slice(margin).trimEnd()) : []
  })
}

/** A tag, `%%`, or a guess that may be a closer: `[/tab]`, `{/if}`, `</#if>`, `{end}`, but no link. */
export const tagSign =
  /\{[{%]|<[%?]|[[%]%|[#/]\}|\{(?:\/[a-z]|end)|\[(?:\/[a-z]|end)(?![^[\]\r\n]{0,500}\]\()|<\/[#@]/gi
/** A line that may be a closer or a fence, or opens a bracket: `@endif`, `endif::[]`, `@@@`, `>>>`, `*@` or `.left[` */
export const directiveSign = String.raw`${signs}{1,9} ?(?:end|END)|(?:end|END)\w*::|(?:([!$%&+/:;<=>?@^|"',.[{(])\1+|[*+#=~-]{1,2}[)}@/>])[ \t]*(?![^\r\n])|[@.]\w[^\r\n]{0,200}[{[](?![^\r\n])`

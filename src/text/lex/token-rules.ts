import {escapeRegExp} from '../../model/normalize.js'

/** Something in which brackets do not count. */
export interface TokenRule {
  kind: 'comment' | 'string'
  /** The source of a regular expression, without capturing groups, for what opens it. */
  open: string
  /** Where it ends, given where its opener does; -1 where it never does. `comments` gets the offsets of those in its code. */
  end(text: string, from: number, opener: string, comments?: Set<number>): number
  /** Whether an opener without an end is an ordinary character, as an apostrophe is. */
  isLenient?: boolean
  /** Whether it starts on the line after its opener, as a here-document does. */
  isDeferred?: boolean
  /** Whether it stays readable as code, though it is one piece. */
  isShown?: boolean
  /** Whether it is a list of words, between the last sign of its opener and its own last sign. */
  holdsWords?: boolean
}

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

const lineEnd = /[\r\n]/g

export function endOfLine(text: string, from: number): number {
  return search(lineEnd, text, from)?.index ?? text.length
}

/** A pattern for a sign or a word that the user names. */
export function patternFor(word: string): string {
  return `${/^\w/.test(word) ? '\\b' : ''}${escapeRegExp(word)}${/\w$/.test(word) ? '\\b' : ''}`
}

export function lineComment(open: string): TokenRule {
  return {kind: 'comment', open, end: endOfLine}
}

/** Ends at a fixed text, which `closerOf` may derive from the opener. */
export function delimited(
  kind: TokenRule['kind'],
  open: string,
  closerOf: string | ((opener: string) => string)
): TokenRule {
  return {
    kind,
    open,
    end(text, from, opener) {
      const closer = typeof closerOf === 'string' ? closerOf : closerOf(opener)
      const at = text.indexOf(closer, from)
      return at === -1 ? -1 : at + closer.length
    }
  }
}

/** A string that no match of `escape` can end. One that must end on its line is lenient. */
export function quoted(
  open: string,
  closer: string,
  isMultiline = false,
  escape = String.raw`\\(?:\r\n|[^])`
): TokenRule {
  const next = new RegExp(`(${escape})|${escapeRegExp(closer)}${isMultiline ? '' : '|[\\r\\n]'}`, 'g')
  return {
    kind: 'string',
    open,
    isLenient: !isMultiline,
    end(text, from) {
      let found = search(next, text, from)
      while (found?.[1] && found[0] !== closer) found = next.exec(text)
      return found?.[0] === closer ? next.lastIndex : -1
    }
  }
}

/** A string in which a doubled quote stands for one. */
export function doubling(open: string, quote: string): TokenRule {
  return quoted(open, quote, true, quote + quote)
}

/** `"""` without escapes. It ends with the last of three or more quotes. */
export const rawTriple = quoted('"""', '"""', true, '"(?=""")')

/** Nix's string of several lines. Its two quotes are an escape before `$`, `\` or a third. */
export const nixString = quoted("''", "''", true, String.raw`''['$\\]`)

/** The opener is the whole token. */
export function singleMatch(open: string): TokenRule {
  return {kind: 'string', open, end: (_, from) => from}
}

/** `// note` or a comment between stars, at the start of a line. */
const commentInCode = String.raw`/(?<=[\r\n][ \t]{0,200}/)(?:/[^{}\r\n]*(?![^\r\n])|\*[^]{0,2000}?\*/)`
/** `"a"`, `'a'` or `/a/` */
const shortLiteral = String.raw`"(?:\\.|[^"\\\r\n]){0,999}"|'(?:\\.|[^'\\\r\n]){0,999}'|(?<=[(,={] ?)/(?:\\.|[^/\\\r\n]){1,200}/`

/** How strings and code nest in each other. The two patterns find the next sign that counts in each. */
interface Nesting {
  quote?: string
  inString?: RegExp
  inCode: RegExp
  /** What opens code or a bracket in it, and what closes either. */
  openers: readonly string[]
  closer: string
  maxLength?: number
}

/** Finds the end of what was just `opened`: a string, the code in one, or a comment. Returns -1 if there is none. */
export function endOfNested(
  {quote, inString, inCode, openers, closer, maxLength = Infinity}: Nesting,
  text: string,
  from: number,
  opened: string,
  comments?: Set<number>
): number {
  const open = [opened]
  let at = from
  while (open.length > 0) {
    const found = search(open.at(-1) === quote ? inString! : inCode, text, at)
    if (!found || /^[\r\n]/.test(found[0]) || found.index > from + maxLength) return -1
    const {0: sign, index} = found
    at = index + sign.length
    if (/^\/[/*]/.test(sign)) comments?.add(index)
    if (sign === closer || (sign === quote && open.at(-1) === quote)) open.pop()
    else if (sign === quote || openers.includes(sign)) open.push(sign)
  }
  return at
}

const commentNesting: Nesting = {inCode: /\/\*|\*\//g, openers: ['/*'], closer: '*/'}

/** A comment between stars that may hold more of them. */
export const nestedComment: TokenRule = {
  kind: 'comment',
  open: String.raw`/\*`,
  end: (text, from, opener) => endOfNested(commentNesting, text, from, opener)
}

/** Code from `opener` to a brace, which may hold more such strings. `escaped` opens none. */
export function codeInBraces(quote: string, opener: string, escaped = opener): Nesting {
  const inString = new RegExp(`\\\\[^]|${quote}|${escapeRegExp(escaped)}|${escapeRegExp(opener)}`, 'g')
  const inCode = new RegExp(`[${quote}{}]|${commentInCode}|${shortLiteral}`, 'g')
  return {quote, inString, inCode, openers: ['{', opener], closer: '}'}
}

/** A string with such code in it. */
export function interpolated(quote: string, opener: string, escaped?: string): TokenRule {
  const nesting = codeInBraces(quote, opener, escaped)
  return {kind: 'string', open: quote, end: (...rest) => endOfNested(nesting, ...rest)}
}

/** A string that may have code in it. Where that code cannot be read, the string ends as a `plain` one. */
function withCode(plain: TokenRule, nesting: Required<Nesting>): TokenRule {
  return {
    ...plain,
    end(text, from, opener) {
      const end = endOfNested(nesting, text, from, nesting.quote)
      return end === -1 ? plain.end(text, from, opener) : end
    }
  }
}

/** A string of one line whose code may hold more quotes, as in `"${name("a")}"`. The code ends at a bracket. */
export function interpolatedLine(open: string, quote: string, opener: string): TokenRule {
  const [left, closer] = opener.endsWith('(') ? ['(', ')'] : ['{', '}']
  const otherString = quote === '"' ? `'[^'\\r\\n]{0,200}'` : '"[^"\\r\\n]{0,200}"'
  const inString = new RegExp(`${opener === '{' ? '\\{\\{|' : ''}${escapeRegExp(opener)}|\\\\.|${quote}|[\\r\\n]`, 'g')
  const inCode = new RegExp(`[${left}${closer}${quote}\\r\\n]|${otherString}`, 'g')
  return withCode(quoted(open, quote), {quote, inString, inCode, openers: [left, opener], closer, maxLength: 1000})
}

/** A shell's `"…"`, whose `$(…)` may hold more quotes. A `case` or a comment in there can mislead the count. */
export const shellString = withCode(quoted('"', '"', true), {
  quote: '"',
  inString: /\\[^]|"|\$\(/g,
  inCode: /\\[^]|'[^']{0,2000}'|["()]/g,
  openers: ['(', '$('],
  closer: ')',
  maxLength: 20_000
})

/** A slash starts one only where a value is due. */
export const regexLiteral = singleMatch(
  String.raw`/(?<=(?:^|[(,=:\[!&|?{;~]|=>|\s\+|\b(?:return|case|typeof|when|if|unless|of|else|yield))[ \t]{0,80}/)` +
    // A line that starts with `/>` ends a tag.
    String.raw`(?![*/]|(?<=^[ \t]{0,80}/)>)` +
    String.raw`(?:\\.|\[(?:\\.|[^\]\\\r\n]){0,200}\]|[^/\\\[\r\n]){1,500}/`
)

/** `<<EOT`, `<<-EOT`, `<<'EOT'` or PHP's `<<<EOT`. `name` is what may stand without a sign or quotes. */
export function hereDocument(name = String.raw` ?\\?[A-Z_][A-Z_\d]*\b`): TokenRule {
  return {
    kind: 'string',
    open: String.raw`(?<!<)<<(?:[-~] ?\\?[A-Za-z_]\w*|${name}|[-~]? ?'[^'\s]+'|[-~]? ?"[^"\s]+")`,
    isDeferred: true,
    isLenient: true,
    end(text, from, opener) {
      const word = escapeRegExp(opener.replace(/^<+[-~]? ?\\?|['"]/g, ''))
      const found = search(new RegExp(`^[ \\t]*${word}${opener.startsWith('<<<') ? '\\b' : '$'}`, 'gm'), text, from)
      return found ? found.index + found[0].length : -1
    }
  }
}

const filledLine = /^( *)[^\s].*/gm

/** YAML's `|` and `>`: all the lines that are indented further than their key. */
export const blockScalar: TokenRule = {
  kind: 'string',
  open: String.raw`[|>](?<=(?:[:-]|[&!]\S{1,80}) {1,80}.)[-+\d]{0,2}(?=[ \t]*(?:#.*)?$)`,
  isDeferred: true,
  end(text, from, opener) {
    let start = from
    while (start > 0 && !/[\r\n]/.test(text[start - 1]!)) start--
    const before = text.slice(start, from - opener.length)
    // After `- key:` the key's own column counts, and after a bare dash the dash's.
    const indent = /^[ -]*$/.test(before) ? before.lastIndexOf('-') : /^(?: |- )*/.exec(before)![0].length
    let end = endOfLine(text, from)
    for (let found; (found = search(filledLine, text, end)) && found[1]!.length > indent;) end = filledLine.lastIndex
    return end
  }
}

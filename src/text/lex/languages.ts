/* eslint-disable no-control-regex -- the patterns see each string as a run of \x01 */
import type {Syntax} from '../../model/options.js'
import * as token from './token-rules.js'

/** What opens and closes a block, and what is a comment. */
export interface Language {
  tokens: readonly token.TokenRule[]
  /** An opener is the source of a regular expression, and a closer is plain text. */
  brackets: ReadonlyArray<readonly [open: string, close: string]>
  /** Closers that may stand without an opener. */
  looseClosers?: string
  tags?: 'html' | 'xml'
  closers?: readonly string[]
  /** Words that carry on a block that starts with a keyword such as `if`; and those that carry on any. */
  continuers?: readonly string[]
  ownContinuers?: readonly string[]
  /** Whether a closing word that closes nothing shows that the blocks were misread. */
  needsOpeners?: boolean
  decorator?: RegExp
  /** A line that ends, or starts, like this is joined to its neighbour. */
  trailing?: RegExp
  leading?: RegExp
  /** A line that stays, and that nothing crosses. */
  barrier?: RegExp
  /** A line under which indented lines are a body without brackets, and do not just carry it on. */
  opensBody?: RegExp
  /** Whether a list in round or square brackets goes without commas. */
  hasBareLists?: boolean
  /** A head whose body need not be indented. */
  flatHead?: RegExp
  /** Whether a `case` runs on into the next unless it is ended. */
  fallsThrough?: boolean
  /** Whether a comma at the end of an entry separates it from the next: always, only inside brackets, or also in a bare list. */
  commas?: 'always' | 'enclosed' | 'bare'
  /** Whether the last entry in brackets may lack its semicolon. */
  semicolons?: boolean
  /** Whether a value can use only what is set above it. */
  setsInOrder?: boolean
  /** A first line that speaks of all the rest, such as a docstring. */
  directive?: RegExp
  /** What must end each `pattern)` arm of a switch but the last. */
  armEnd?: string
  /** A case that takes what a later one would, and so goes last. */
  catchAll?: RegExp
  isYaml?: boolean
  /** Whether every line is an entry, however it is indented. */
  isTable?: boolean
  fieldSeparator?: string
  /** What opens and closes a label. A format without comments has none. */
  label?: readonly [string, string]
}

const brackets = [
  ['\\(', ')'],
  ['\\[', ']'],
  ['\\{', '}']
] as const
const double = token.quoted('"', '"')
/** Not an apostrophe, and not the separator in 1'000. */
const single = token.quoted(String.raw`'(?<![\p{L}\d]{3}'|[^\WLuUbrf]'|\w\w')`, "'")
const triples = [token.quoted('"""', '"""', true), token.quoted("'''", "'''", true)]
const slashes = token.lineComment(String.raw`//(?<!\w://)`)
const stars = token.delimited('comment', String.raw`/\*`, '*/')
const hash = token.lineComment(String.raw`#(?<!\S#)`)
/** Not `#include`, `#private` or `#ff0000`. */
const spacedHash = token.lineComment(String.raw`#(?<!\S#)#*(?!\S)`)
const markupComment = token.delimited('comment', '<!--', '-->')
const words = {
  closers: ['end', 'fi', 'esac', 'done'],
  continuers: ['else', 'elif', 'elsif', 'elseif', 'catch', 'except', 'finally', 'rescue', 'ensure']
}

const c: Language = {
  tokens: [
    slashes,
    stars,
    triples[0]!,
    token.delimited('string', String.raw`\b(?:u8|[uUL])?R"\w{0,16}\(`, (opener) => `)${/"(\w*)/.exec(opener)![1]}"`),
    double,
    single
  ],
  brackets,
  continuers: words.continuers,
  decorator: /@(?!interface\b)[\w.]+|template\s*(?=<)|#(?=\[)|(?=\[\[\w)/y,
  trailing: /(?:[=.?\\]|=>|&&|\|\||\s[-+*/|&:])$/,
  leading: /^(?:\??\.[\p{L}_$](?![^(]*[{,]$)|[?:,]\s|&&|\|\||=>|\/?>|<\/)/u,
  barrier:
    /^(?:#\s*(?:if|el|endif|define|undef|pragma|(?:end)?region)|(?:public|protected|private):$|package\s|\.\.\.|<\?php)/,
  opensBody: /\S:$|[^=-]>$/,
  fallsThrough: true,
  setsInOrder: true,
  directive: /^['"]use \w+['"]/,
  commas: 'always',
  label: ['// ', '']
}
const javascript: Language = {
  ...c,
  tokens: [slashes, stars, double, single, token.interpolated('`', '${'), token.regexLiteral]
}

const python: Language = {
  tokens: [token.lineComment('#'), ...triples, double, token.quoted("'", "'")],
  brackets,
  continuers: words.continuers,
  decorator: /@[\w.]+/y,
  trailing: /\\$/,
  opensBody: /:$/,
  barrier: /^(?:from __future__|\*)/,
  directive: /^[ru]?(?:"""|''')/,
  catchAll: /^case [a-z_]\w*:/,
  setsInOrder: true,
  commas: 'enclosed',
  label: ['# ', '']
}

const script = {brackets, ...words, needsOpeners: true, hasBareLists: true, label: ['# ', '']} as const

const markup = (tags: 'html' | 'xml'): Language => ({
  tokens: [markupComment, token.delimited('string', String.raw`<!\[CDATA\[`, ']]>')],
  brackets: [],
  tags,
  barrier: /^<(?:\?|!doctype|\/?(?:head|body|thead|tfoot)\b)/i,
  label: ['<!-- ', ' -->']
})

const table: Language = {
  tokens: [token.lineComment('^#(?= )'), token.doubling(String.raw`"(?<=(?:^|[,;|\t]) ?")`, '"')],
  brackets: [],
  isTable: true
}

/** In YAML a quote or a bracket counts only where a value starts. */
const atValue = (sign: string): string => String.raw`${sign}(?<=(?:^|[:?-] |[&!]\S{1,80} |[\[{,])[ \t]{0,200}.)`

export const languages = {
  c,
  csharp: {...c, tokens: [token.doubling('@"', '"'), ...c.tokens], decorator: /(?=\[[A-Z])/y},
  javascript,
  json: {...javascript, label: undefined},
  go: {
    ...c,
    tokens: [...c.tokens, token.delimited('string', '`', '`')],
    fallsThrough: false,
    setsInOrder: false,
    hasBareLists: true
  },
  rust: {
    ...c,
    tokens: [
      slashes,
      stars,
      token.delimited('string', '\\br#*"', (opener) => `"${opener.slice(1, -1)}`),
      token.quoted('"', '"', true),
      token.singleMatch(String.raw`'(?:\\.|[^'\\])'`)
    ]
  },
  swift: {...c, fallsThrough: false},
  css: {tokens: [stars, slashes, double, single], brackets, trailing: /,$/, semicolons: true, label: ['/* ', ' */']},
  python,
  ruby: {
    ...script,
    tokens: [
      hash,
      token.delimited('comment', '^=begin', '=end'),
      token.hereDocument,
      token.interpolated('"', '#{'),
      single,
      token.regexLiteral
    ],
    trailing: /(?:[=.\\]|&&|\|\|)$/,
    leading: /^&?\.\w/,
    barrier: /^(?:private|protected|public|__END__)$/,
    opensBody: /(?:[\w)\]}!?\x01]|\|\w.*\|)$(?<!\b(?:and|or)| \?)/,
    flatHead: /(?:^|= *)case\b/,
    commas: 'enclosed'
  },
  shell: {
    ...script,
    tokens: [
      token.singleMatch(String.raw`\\\S`),
      hash,
      token.hereDocument,
      token.quoted('"', '"', true),
      token.delimited('string', "'", "'")
    ],
    // The patterns of a `case` end in one.
    looseClosers: ')',
    continuers: [...words.continuers, 'then', 'do'],
    trailing: /(?:[\\|]|&&)$/,
    leading: /^;[;&]/,
    barrier: /^(?![^(]*\)).*;;$/,
    opensBody: /[^|&]$/,
    armEnd: ';;',
    catchAll: /^[^\s(]*\*[^\s(]*\)/,
    flatHead: /^case\b.*\bin$/
  },
  yaml: {
    tokens: [hash, token.blockScalar, token.quoted(atValue('"'), '"', true), token.doubling(atValue("'"), "'")],
    brackets: [
      [atValue('\\['), ']'],
      [atValue('\\{'), '}']
    ],
    looseClosers: ']}',
    leading: /^:(?: |$)/,
    barrier: /^(?:---|\.\.\.|%|[&!]\S+$)/,
    commas: 'enclosed',
    isYaml: true,
    label: ['# ', '']
  },
  ini: {
    tokens: [hash, token.lineComment('^[ \\t]*;'), ...triples, double, single],
    brackets: brackets.slice(1),
    barrier: /^\[.*\]$(?<!,)/,
    commas: 'enclosed',
    label: ['# ', '']
  },
  sql: {
    tokens: [token.lineComment('--'), stars, token.doubling("'", "'"), double],
    brackets,
    ...words,
    commas: 'always',
    label: ['-- ', '']
  },
  html: markup('html'),
  xml: markup('xml'),
  table,
  csv: {...table, fieldSeparator: ','},
  tsv: {...table, fieldSeparator: '\t'},
  /** Braces, of some language or other. */
  braces: {
    ...c,
    decorator: new RegExp(`${c.decorator!.source}|(?=\\[[A-Z][\\w.]*[\\](])`, 'y'),
    tokens: [spacedHash, ...c.tokens, token.interpolated('`', '${'), token.regexLiteral]
  },
  /** Words, an outline, or too little code to tell. */
  plain: {
    tokens: [
      spacedHash,
      token.lineComment(String.raw`//(?<!\S//)`),
      token.delimited('comment', String.raw`/\*(?<!\S..)(?=[\s*!])`, '*/'),
      markupComment,
      double,
      single
    ],
    brackets,
    // As in "a) first" and ":)".
    looseClosers: ')',
    ...words,
    commas: 'bare',
    label: ['# ', '']
  }
} satisfies Record<string, Language>

/** A language with what the option `syntax` adds to it. */
export function extend(language: Language, syntax: Syntax): Language {
  const {
    lineComments = [],
    blockComments = [],
    strings = [],
    brackets = [],
    closers = [],
    continuers = [],
    decorators = []
  } = syntax
  const [line] = lineComments
  const [block] = blockComments
  const marks = decorators.map((each) => `${token.literal(each)}.*`)
  return {
    ...language,
    tokens: [
      ...blockComments.map(([open, close]) => token.delimited('comment', token.literal(open), close)),
      ...lineComments.map((open) => token.lineComment(token.literal(open))),
      ...strings.map(([open, close]) => token.quoted(token.literal(open), close, true)),
      ...language.tokens
    ],
    brackets: [...brackets.map(([open, close]) => [token.literal(open), close] as const), ...language.brackets],
    closers: [...closers, ...(language.closers ?? [])],
    ownContinuers: [...continuers, ...(language.ownContinuers ?? [])],
    decorator:
      marks.length > 0
        ? new RegExp([...marks, language.decorator?.source ?? []].flat().join('|'), 'y')
        : language.decorator,
    label: line ? [`${line} `, ''] : block ? [`${block[0]} `, ` ${block[1]}`] : language.label
  }
}

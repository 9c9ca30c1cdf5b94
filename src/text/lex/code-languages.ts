/* eslint-disable no-control-regex -- the patterns see each string as a row of \x01, and a bracket's inside of \x02 */
import {
  backticks,
  brackets,
  closureHead,
  double,
  enumHead,
  expressions,
  longBrackets,
  script,
  single,
  slashes,
  spacedHash,
  stars,
  triples,
  words
} from './common-syntax.js'
import type {Language} from './language.js'
import {operators} from './operators.js'
import {endBlocks, ruby} from './ruby.js'
import {shell} from './shell.js'
import {sql} from './sql.js'
import * as token from './token-rules.js'

const c: Language = {
  tokens: [
    slashes,
    stars,
    triples[0]!,
    token.delimited(
      'string',
      String.raw`\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(`,
      (opener) => `)${/"(.*)\(/.exec(opener)![1]}"`
    ),
    double,
    single
  ],
  brackets,
  continuers: words.continuers,
  // `@Test`, `template <…>`, `#[test]` or `[[nodiscard]]`
  decorator: /@(?!interface\b)[\w.]+|template\s*(?=<)|#(?=\[)|(?=\[\[\w)/y,
  // `a =` or `a &&`
  trailing: /(?:[=.?\\]|=>|&&|\|\||\s[-+*/|&:])$/,
  // `.map(a)`, `? a` or `/>`
  leading: /^(?:\??\.[\p{L}_$](?![^(]*[{,]$)|[?:,=]\s|&&|\|\||=>|\/?>|<\/)/u,
  // `#if`, `public:`, `package a` or `...rest`
  barrier:
    /^(?:#\s*(?:if|el|endif|define|undef|pragma|(?:end)?region)|(?:public|protected|private)(?: \w+)? ?:$|package\s|\.\.\.|<\?php)/,
  ownKind: /^#\s*(define)\b/,
  opensBody: /\S:$|[^=-]>$/,
  operators,
  fallsThrough: true,
  isFreeForm: true,
  isLikeC: true,
  hasSentinels: true,
  hasGenerics: true,
  hasOverloads: true,
  hasTypesFirst: true,
  hasNames: true,
  variables: 'code',
  directive: /^['"]use \w+['"]/,
  commas: 'always',
  labelComment: ['//']
}

const javascript: Language = {
  ...c,
  tokens: [slashes, stars, double, single, token.interpolated('`', '${'), token.regexLiteral],
  hasTypesFirst: false,
  assignsInCalls: true,
  joinsBrackets: true
}

/** `a =`, `a ?` or `a ?:`, but not the type `Tree?` */
const trailingWithOptionals = /(?:[=.\\]|[-=]>|&&|\|\||\?[:?]|\s[-+*/|&:?])$/
const anyBracket = /^[([{]/
/** `size: 2` */
const namedArgument = /^\w+:\s/

/** The strings of Kotlin and the other relatives of Java that need no semicolons. They have code in them. */
const kotlinStrings = [
  ...triples,
  token.interpolatedLine('"', '"', '${'),
  token.interpolatedLine(single.open, "'", '${'),
  token.singleMatch('`[^`\\r\\n]{1,500}`')
]
const kotlin: Language = {
  ...c,
  tokens: [slashes, token.nestedComment, token.rawTriple, ...kotlinStrings],
  trailing: trailingWithOptionals,
  beforeListBrace: enumHead
}

/** In a Lua string, `\z` hides the white space after it, also a line end. */
const luaString = (quote: string): token.TokenRule => token.quoted(quote, quote, false, String.raw`\\(?:z\s*|\r\n|[^])`)

/** `r#"…"#` or `#"…"#` */
const rawString = (open: string): token.TokenRule =>
  token.delimited('string', open, (opener) => `"${opener.replace(/[^#]/g, '')}`)

/** Python's `f"{a}"` */
const formatString = (quote: string): token.TokenRule =>
  token.interpolatedLine(String.raw`${quote}(?<=\b(?:[rR]?[fFt]|[fF][rR]).)`, quote, '{')

export const codeLanguages = {
  c: {...c, needsEnding: true, assignsInCalls: true},
  kotlin,
  groovy: {
    ...c,
    tokens: [slashes, stars, ...kotlinStrings, token.delimited('string', String.raw`\$/`, '/$'), token.regexLiteral],
    namedArgument,
    // `include ':b', ':a'`
    beforeList: /^\s*\w+ (?=\x01+,\s*\x01)/
  },
  dart: {
    ...c,
    tokens: [
      slashes,
      token.nestedComment,
      token.delimited('string', String.raw`\br(?:"{3}|'{3}|["'])`, (opener) => opener.slice(1)),
      ...kotlinStrings
    ],
    namedArgument
  },
  scala: {
    ...kotlin,
    beforeListBrace: /\.$/,
    fallsThrough: false,
    catchAll: /^case [a-z_]\w* =>/,
    pinned: /^[_*],?$/
  },
  csharp: {
    ...c,
    needsEnding: true,
    namedArgument,
    // `this Tree tree` or `params int[] sizes`
    pinned: /^(?:this|params) +[\w(]/,
    tokens: [
      token.doubling('@\\$?"', '"'),
      token.delimited('string', '"{3,}', (opener) => opener),
      token.interpolatedLine('\\$"(?!"")', '"', '{'),
      ...c.tokens
    ],
    decorator: /(?=\[[A-Z])/y
  },
  protobuf: {...c, pinned: /^\w+ *= *0 *[;[]/, barrier: /^(?:syntax|edition|package)\b/, variables: undefined},
  javascript,
  json: {
    ...javascript,
    joinsBrackets: false,
    hasSentinels: false,
    labelComment: undefined,
    hasGenerics: false,
    variables: undefined
  },
  go: {
    ...c,
    tokens: [...c.tokens, token.delimited('string', '`', '`')],
    fallsThrough: false,
    variables: undefined,
    hasGenerics: false,
    hasBareLists: true,
    needsLastComma: true,
    sharesTypes: true,
    hasIota: true
  },
  rust: {
    ...c,
    tokens: [
      slashes,
      token.nestedComment,
      rawString('\\b[bc]?r#*"'),
      token.quoted('"', '"', true),
      token.singleMatch(String.raw`'(?:\\.|\\[ux][{}\da-fA-F]+|[^'\\])'`)
    ],
    barrier: /^(?:\.\.|#!\[)/,
    needsEnding: true,
    innerSeparators: closureHead,
    hasTuples: true,
    innerComment: /^\s*\/[/*]!/,
    // `other =>`
    catchAll: /^(?!true|false)[a-z_]\w* =>/
  },
  swift: {
    ...c,
    tokens: [
      slashes,
      token.nestedComment,
      triples[0]!,
      rawString('#+"+'),
      token.delimited('string', '#{1,9}/', (opener) => `/${opener.slice(0, -1)}`),
      token.interpolatedLine('"', '"', '\\(')
    ],
    trailing: trailingWithOptionals,
    fallsThrough: false
  },
  php: {
    ...c,
    tokens: [
      slashes,
      stars,
      token.lineComment('#(?!\\[)'),
      token.hereDocument(String.raw`<[ ]?['"]?\w+['"]?`),
      token.quoted('"', '"', true),
      token.quoted("'", "'", true),
      backticks
    ],
    leading: new RegExp(`${c.leading!.source}|^(?:\\??->|\\. )`, 'u'),
    barrier: /^(?:<\?|\?>|namespace\s.*;|declare ?\(|\.\.\.)/,
    namedArgument,
    assignsInCalls: true,
    hasGenerics: false
  },
  terraform: {
    ...expressions,
    tokens: [token.lineComment('#'), slashes, stars, token.hereDocument(), token.interpolated('"', '${', '$${')],
    // `{for a, b in c : a => b}` is one expression.
    valueBracket: /^[([]|^\{\s*for\s+\w/,
    innerSeparators: /^\s*for\s+\w[^]*/g,
    opensBody: /\{$/
  },
  nix: {
    ...expressions,
    tokens: [token.lineComment('#'), stars, token.nixString, token.interpolated('"', '${', '$${')],
    brackets: [...brackets, [String.raw`(?<![\w.-])let(?![\w-])`, 'in', String.raw`(?<![\w.-])in(?![\w-])`]],
    trailing: /(?:[=:]|\/\/|\+|&&|\|\|)$/,
    leading: /^(?:\/\/|\+|&&|\|\||then\b|else\b)/,
    barrier: /^\.\.\./,
    spacedLists: '[',
    // `inherit (pkgs) b a;`
    beforeWords: /^\s*inherit(?:\s*\(\x02*)?(?=\s)/,
    // From `a =` to a `;` that is not that of `with b;`
    statement: {first: /^(?:inherit\b|[\w$\x01][^\s=]* *=(?!=))/, last: /;$(?<!\b(?:with|assert)\s[^;]*;)/},
    innerSeparators: /\b(?:with|assert)\s[^;]{0,500};/g,
    hasBareLists: true,
    isFreeForm: true
  },
  lua: {
    ...script,
    tokens: [...longBrackets('--'), luaString('"'), luaString("'")],
    brackets: [...brackets, [String.raw`\b(?:function|if|do)\b`, 'end'], [String.raw`\brepeat\b`, 'until']],
    continuers: ['else', 'elseif', 'then', 'do'],
    trailing: /(?:=|\.\.|\b(?:and|or))$/,
    leading: /^(?:[:.]|(?:and|or)\b)/,
    opensBody: /(?:\)|\b(?:then|do|else|repeat))$/,
    hasBareLists: false,
    valueBracket: anyBracket,
    hasSemicolonTables: true,
    variables: 'code',
    labelComment: ['--']
  },
  python: {
    ...expressions,
    tokens: [token.lineComment('#'), ...triples, formatString('"'), formatString("'"), double, token.quoted("'", "'")],
    continuers: words.continuers,
    decorator: /@[\w.]+/y,
    trailing: /\\$/,
    opensBody: /:$/,
    barrier: /^(?:from __future__|\*|\/,?$)/,
    directive: /^[rubRUB]{0,2}(?:"{3}|'{3}|(["']).*\1$)/,
    catchAll: /^case [a-z_]\w*:/,
    variables: 'python',
    valueBracket: anyBracket,
    // All of `a for a, b in c`, or `lambda a, b:`
    innerSeparators: /^(?=[^]*?\sfor\s)[^]+|\blambda\b[^:]{0,500}:/g,
    // The file that Bazel's `load` reads.
    beforePinned: /(?:^|[\r\n])load\(\s*$/,
    hasAttributeDocs: true,
    hasSentinels: true,
    hasOverloads: true,
    hasTuples: true
  },
  ruby,
  endBlocks,
  shell,
  sql,
  graphql: {
    ...expressions,
    tokens: [token.lineComment('#'), triples[0]!, double],
    // A description.
    decorator: /\x01[\x01\s]*/y,
    leading: /^[@&]/,
    opensBody: /\{$/,
    hasBareLists: true
  },
  /** Braces, of some language or other. */
  braces: {
    ...c,
    innerSeparators: closureHead,
    hasIota: true,
    decorator: new RegExp(`${c.decorator!.source}|(?=\\[[A-Z][\\w.]*[\\](])`, 'y'),
    tokens: [spacedHash, ...c.tokens, token.interpolated('`', '${'), token.regexLiteral, token.hereDocument()]
  }
} satisfies Record<string, Language>

/* eslint-disable no-control-regex -- the patterns see each string as a run of \x01 */
import {brackets, double, hash, hashLabel, single, slashes, spacedHash, stars, triples, words} from './common-syntax.js'
import type {Language} from './language.js'
import * as token from './token-rules.js'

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
  // `@Test`, `template <…>`, `#[test]` or `[[nodiscard]]`
  decorator: /@(?!interface\b)[\w.]+|template\s*(?=<)|#(?=\[)|(?=\[\[\w)/y,
  // `a =` or `a &&`
  trailing: /(?:[=.?\\]|=>|&&|\|\||\s[-+*/|&:])$/,
  // `.map(a)`, `? a` or `/>`
  leading: /^(?:\??\.[\p{L}_$](?![^(]*[{,]$)|[?:,]\s|&&|\|\||=>|\/?>|<\/)/u,
  // `#if`, `public:`, `package a` or `...rest`
  barrier:
    /^(?:#\s*(?:if|el|endif|define|undef|pragma|(?:end)?region)|(?:public|protected|private)(?: \w+)? ?:$|package\s|\.\.\.|<\?php)/,
  opensBody: /\S:$|[^=-]>$/,
  fallsThrough: true,
  isFreeForm: true,
  hasGenerics: true,
  hasTypesFirst: true,
  hasNames: true,
  variables: 'code',
  directive: /^['"]use \w+['"]/,
  commas: 'always',
  label: ['// ', '']
}

const javascript: Language = {
  ...c,
  tokens: [slashes, stars, double, single, token.interpolated('`', '${'), token.regexLiteral],
  hasTypesFirst: false,
  joinsBrackets: true
}

/** Kotlin and the other relatives of Java that need no semicolons, and have code in their strings. */
const kotlin: Language = {
  ...c,
  tokens: [
    slashes,
    stars,
    ...triples,
    token.interpolatedLine('"', '"', '${'),
    token.interpolatedLine(single.open, "'", '${'),
    token.singleMatch('`[^`\\r\\n]{1,500}`')
  ],
  hasLabels: true
}

const script = {brackets, ...words, needsOpeners: true, hasBareLists: true, hasNames: true, label: hashLabel} as const

/** A shell's word counts only where a command starts. */
const command = (word: string): string =>
  String.raw`${word}(?<=(?:^|[;&|(){}!${'`'}]|\b(?:then|do|else|if|while|until|time|RUN)[ \t])[ \t]{0,200}${word})(?=[\s;&|)<>${'`'}]|$)`

const shell: Language = {
  ...script,
  tokens: [
    token.singleMatch(String.raw`\\\S`),
    token.lineComment(String.raw`#(?<![^\s;]#)`),
    token.hereDocument(String.raw` ?\\?[A-Za-z_]\w*`),
    token.shellString,
    token.quoted(String.raw`\$'`, "'", true),
    token.delimited('string', "'", "'"),
    token.singleMatch(String.raw`\$\{[^{}"'\r\n]{0,500}\}`)
  ],
  brackets: [
    ...brackets,
    [command('if'), 'fi', command('fi')],
    [command('case'), 'esac', command('esac')],
    [command('do'), 'done', command('done')]
  ],
  // The patterns of a `case` end in one, and the others are plain characters in many places.
  looseClosers: ')]',
  continuers: [...words.continuers, 'then', 'do'],
  trailing: /(?:[\\|]|&&)$/,
  opensBody: /[^|&]$/,
  armEnd: /;[;&]&?$/,
  // `;; -v)`
  unreadable: [/;;&?[ \t]*(?!esac\b)[^\s;&](?<=^[ \t]*;;&?[ \t]*.)/gm, '`;;` stands before the next pattern'],
  catchAll: /^\(?\* ?\)/,
  spacedLists: '(',
  variables: 'shell'
}

/** Lua's long brackets: `[[ … ]]` or `[=[ … ]=]` */
const longCloser = (opener: string): string => opener.replace(/^--/, '').replaceAll('[', ']')

/** `r#"…"#` or `#"…"#` */
const rawString = (open: string): token.TokenRule =>
  token.delimited('string', open, (opener) => `"${opener.replace(/[^#]/g, '')}`)

/** Python's `f"{a}"` */
const formatString = (quote: string): token.TokenRule =>
  token.interpolatedLine(String.raw`${quote}(?<=\b(?:[rR]?[fFt]|[fF][rR]).)`, quote, '{')

export const codeLanguages = {
  c: {...c, needsEnding: true, assignsInCalls: true},
  kotlin,
  scala: {...kotlin, fallsThrough: false, catchAll: /^case [a-z_]\w* (?:=>|if )/, pinned: /^[_*],?$/},
  csharp: {
    ...c,
    needsEnding: true,
    hasLabels: true,
    tokens: [token.doubling('@\\$?"', '"'), token.interpolatedLine('\\$"(?!"")', '"', '{'), ...c.tokens],
    decorator: /(?=\[[A-Z])/y
  },
  protobuf: {...c, pinned: /^\w+ *= *0 *[;[]/, barrier: /^(?:syntax|edition|package)\b/, variables: undefined},
  javascript,
  json: {...javascript, joinsBrackets: false, label: undefined, hasGenerics: false, variables: undefined},
  go: {
    ...c,
    tokens: [...c.tokens, token.delimited('string', '`', '`')],
    fallsThrough: false,
    variables: undefined,
    hasGenerics: false,
    hasBareLists: true
  },
  rust: {
    ...c,
    tokens: [
      slashes,
      stars,
      rawString('\\b[bc]?r#*"'),
      token.quoted('"', '"', true),
      token.singleMatch(String.raw`'(?:\\.|\\[ux][{}\da-fA-F]+|[^'\\])'`)
    ],
    barrier: /^(?:\.\.|#!\[)/,
    needsEnding: true,
    hasTuples: true,
    // `other =>` or `n if n > 1`
    catchAll: /^(?!true|false)[a-z_]\w* (?:=>|if )/
  },
  swift: {
    ...c,
    tokens: [slashes, stars, triples[0]!, rawString('#+"+'), token.interpolatedLine('"', '"', '\\(')],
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
      token.quoted("'", "'", true)
    ],
    leading: new RegExp(`${c.leading!.source}|^(?:\\??->|\\. )`, 'u'),
    barrier: /^(?:<\?|\?>|namespace\s.*;|declare ?\(|\.\.\.)/,
    hasLabels: true,
    hasGenerics: false
  },
  terraform: {
    tokens: [token.lineComment('#'), slashes, stars, token.hereDocument(), token.interpolated('"', '${')],
    brackets,
    opensBody: /\{$/,
    commas: 'enclosed',
    hasNames: true,
    label: hashLabel
  },
  nix: {
    tokens: [token.lineComment('#'), stars, token.nixString, token.interpolated('"', '${')],
    brackets: [...brackets, [String.raw`(?<![\w.-])let(?![\w-])`, 'in', String.raw`(?<![\w.-])in(?![\w-])`]],
    trailing: /(?:[=:]|\/\/|\+|&&|\|\|)$/,
    leading: /^(?:\/\/|\+|&&|\|\||then\b|else\b)/,
    barrier: /^\.\.\./,
    commas: 'enclosed',
    spacedLists: '[',
    hasBareLists: true,
    isFreeForm: true,
    hasNames: true,
    label: hashLabel
  },
  lua: {
    ...script,
    tokens: [
      token.delimited('comment', String.raw`--\[=*\[`, longCloser),
      token.lineComment('--'),
      token.delimited('string', String.raw`\[=*\[`, longCloser),
      double,
      token.quoted("'", "'")
    ],
    brackets: [...brackets, [String.raw`\b(?:function|if|do)\b`, 'end'], [String.raw`\brepeat\b`, 'until']],
    continuers: ['else', 'elseif', 'then', 'do'],
    trailing: /(?:=|\.\.|\b(?:and|or))$/,
    leading: /^(?:[:.]|(?:and|or)\b)/,
    opensBody: /(?:\)|\b(?:then|do|else|repeat))$/,
    hasBareLists: false,
    commas: 'enclosed',
    variables: 'code',
    label: ['-- ', '']
  },
  python: {
    tokens: [token.lineComment('#'), ...triples, formatString('"'), formatString("'"), double, token.quoted("'", "'")],
    brackets,
    continuers: words.continuers,
    decorator: /@[\w.]+/y,
    trailing: /\\$/,
    opensBody: /:$/,
    barrier: /^(?:from __future__|\*|\/,?$)/,
    directive: /^[rubRUB]{0,2}(?:"{3}|'{3}|(["']).*\1$)/,
    catchAll: /^case [a-z_]\w*:/,
    variables: 'python',
    hasTuples: true,
    commas: 'enclosed',
    hasNames: true,
    label: hashLabel
  },
  ruby: {
    ...script,
    tokens: [
      hash,
      token.delimited('comment', '^=begin', '=end'),
      token.hereDocument(),
      token.interpolated('"', '#{'),
      single,
      token.regexLiteral
    ],
    trailing: /(?:[=.\\]|&&|\|\|)$/,
    leading: /^&?\.\w/,
    barrier: /^(?:private|protected|public|__END__)$|^[*&]{1,2}\w/,
    // `def grow` or `each do |a|`, but not `a and`
    opensBody: /(?:[\w)\]}!?\x01]|\|\w.*\|)$(?<!\b(?:and|or)| \?)/,
    flatHead: /(?:^|= *)case\b/,
    beforeWordList: /%[wWiI]$/,
    hasLabels: true,
    commas: 'enclosed'
  },
  shell,
  dockerfile: {...shell, barrier: /^FROM\s/i, beforeWords: /^\s*(?:ENV|ARG|LABEL)(?= +[^\s=]+=)/},
  make: {
    tokens: [token.lineComment(String.raw`#(?<!\\#)`), double, single],
    brackets: [
      ['\\$\\(', ')'],
      ['\\$\\{', '}'],
      [String.raw`^ *ifn?(?:eq|def)\b`, 'endif', String.raw`^ *endif\b`],
      [String.raw`^ *define\b`, 'endef', String.raw`^ *endef\b`]
    ],
    looseClosers: ')}',
    ownContinuers: ['else'],
    marginless: /^ifn?(?:eq|def)\b/,
    trailing: /\\$/,
    opensBody: /\\$|^ *(?:if|else)/,
    beforeWords: /^\s*(?:(?:export +|override +)?[\w.-]+ *[:?+]*=|\.PHONY *:)/,
    variables: 'shell',
    hasNames: true,
    label: hashLabel
  },
  sql: {
    tokens: [token.lineComment('--'), stars, token.doubling("'", "'"), double],
    brackets,
    ...words,
    commas: 'always',
    label: ['-- ', '']
  },
  /** Braces, of some language or other. */
  braces: {
    ...c,
    decorator: new RegExp(`${c.decorator!.source}|(?=\\[[A-Z][\\w.]*[\\](])`, 'y'),
    tokens: [spacedHash, ...c.tokens, token.interpolated('`', '${'), token.regexLiteral, token.hereDocument()]
  }
} satisfies Record<string, Language>

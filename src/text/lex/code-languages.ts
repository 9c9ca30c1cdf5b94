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
  decorator: /@(?!interface\b)[\w.]+|template\s*(?=<)|#(?=\[)|(?=\[\[\w)/y,
  trailing: /(?:[=.?\\]|=>|&&|\|\||\s[-+*/|&:])$/,
  leading: /^(?:\??\.[\p{L}_$](?![^(]*[{,]$)|[?:,]\s|&&|\|\||=>|\/?>|<\/)/u,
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
  hasTypesFirst: false
}

const script = {brackets, ...words, needsOpeners: true, hasBareLists: true, hasNames: true, label: hashLabel} as const

/** A shell's word counts only where a command starts. */
const command = (word: string): string =>
  String.raw`${word}(?<=(?:^|[;&|(){}!${'`'}]|\b(?:then|do|else|if|while|until|time|RUN)[ \t])[ \t]{0,200}[a-z]+)(?=[\s;&|)<>${'`'}]|$)`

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
  catchAll: /^\(?\* ?\)/,
  spacedLists: '(',
  variables: 'shell'
}

/** Lua's long brackets: `[[ … ]]` or `[=[ … ]=]` */
const longCloser = (opener: string): string => opener.replace(/^--/, '').replaceAll('[', ']')

export const codeLanguages = {
  c: {...c, needsEnding: true},
  /** Its relatives that need no semicolons. */
  kotlin: {...c, hasLabels: true},
  csharp: {
    ...c,
    needsEnding: true,
    hasLabels: true,
    tokens: [token.doubling('@"', '"'), ...c.tokens],
    decorator: /(?=\[[A-Z])/y
  },
  protobuf: {...c, pinned: /^\w+ *= *0 *[;[]/, barrier: /^(?:syntax|edition|package)\b/, variables: undefined},
  javascript,
  json: {...javascript, label: undefined, hasGenerics: false, variables: undefined},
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
      token.delimited('string', '\\b[bc]?r#*"', (opener) => `"${opener.replace(/[^#]/g, '')}`),
      token.quoted('"', '"', true),
      token.singleMatch(String.raw`'(?:\\.|\\[ux][{}\da-fA-F]+|[^'\\])'`)
    ],
    barrier: /^(?:\.\.|#!\[)/,
    needsEnding: true,
    catchAll: /^(?!true|false)[a-z_]\w* (?:=>|if )/
  },
  swift: {...c, fallsThrough: false},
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
    tokens: [token.lineComment('#'), ...triples, double, token.quoted("'", "'")],
    brackets,
    continuers: words.continuers,
    decorator: /@[\w.]+/y,
    trailing: /\\$/,
    opensBody: /:$/,
    barrier: /^(?:from __future__|\*|\/,?$)/,
    directive: /^[rubRUB]{0,2}(?:"{3}|'{3}|(["']).*\1$)/,
    catchAll: /^case [a-z_]\w*:/,
    variables: 'python',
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
    opensBody: /(?:[\w)\]}!?\x01]|\|\w.*\|)$(?<!\b(?:and|or)| \?)/,
    flatHead: /(?:^|= *)case\b/,
    hasLabels: true,
    commas: 'enclosed'
  },
  shell,
  dockerfile: {...shell, barrier: /^FROM\s/i},
  make: {
    tokens: [token.lineComment(String.raw`#(?<!\\#)`)],
    brackets: [
      ['\\$\\(', ')'],
      [String.raw`^ *ifn?(?:eq|def)\b`, 'endif', String.raw`^ *endif\b`],
      [String.raw`^ *define\b`, 'endef', String.raw`^ *endef\b`]
    ],
    looseClosers: ')',
    ownContinuers: ['else'],
    marginless: /^ifn?(?:eq|def)\b/,
    trailing: /\\$/,
    opensBody: /\\$|^ *(?:if|else)/,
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

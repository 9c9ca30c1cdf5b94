import {withLineFeeds} from '../../model/lines.js'
import type {Settings} from '../../model/settings.js'
import {buildLanguages} from './build-languages.js'
import {codeLanguages} from './code-languages.js'
import {brackets, double, markupComment, single, spacedHash, words} from './common-syntax.js'
import {dataLanguages} from './data-languages.js'
import type {Language} from './language.js'
import {operators} from './operators.js'
import {sqlFor} from './sql.js'
import * as token from './token-rules.js'

export const languages = {
  ...codeLanguages,
  ...buildLanguages,
  ...dataLanguages,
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
    // Of a text in an unknown language, only the lines that cannot be prose.
    operators: {...operators, leading: /^(?:,|&&|\|[|>]?|AND|OR)(?= )/, trailing: /(?<= )(?:&&|\|[|>]?|%>%|AND|OR)$/},
    isProse: true,
    labelComment: ['#']
  }
} satisfies Record<string, Language>

type Name = keyof typeof languages

/** The file extensions and the names of code fences that a language has besides its own name. */
const aliases: Partial<Record<Name, string>> = {
  c: 'h cc cpp cxx hpp hh c++ java',
  kotlin: 'kt kts',
  groovy: 'gradle',
  scala: 'sbt',
  protobuf: 'proto',
  csharp: 'cs',
  javascript: 'js mjs cjs jsx ts mts cts tsx jsonc json5 typescript',
  json: 'jsonl',
  go: 'golang',
  rust: 'rs',
  css: 'scss less',
  python: 'py pyi bzl bazel',
  ruby: 'rb rake gemspec gemfile rakefile brewfile podfile podspec',
  shell: 'sh bash zsh ksh bashrc bash_profile bash_aliases profile zshrc zshenv zprofile envrc',
  dockerfile: 'containerfile docker',
  make: 'mk mak makefile gnumakefile just justfile',
  graphql: 'graphqls gql',
  yaml: 'yml',
  ini: 'cfg editorconfig',
  toml: 'pipfile',
  dotenv: 'env',
  requirements: 'pip',
  html: 'htm vue svelte',
  xml: 'svg xsd xsl plist csproj',
  terraform: 'tf tfvars hcl'
}

/** The names that are no extensions. */
const genericNames = ['braces', 'endBlocks', 'ignore', 'plain', 'table']
const extensionNames = (Object.keys(languages) as Name[]).filter((name) => !genericNames.includes(name))

/** The files that their whole name tells. */
const fileNames: ReadonlyArray<readonly [Name, RegExp]> = [
  ['ignore', /^\.?\w*ignore$/],
  ['dotenv', /^\.env\./],
  ['dockerfile', /^dockerfile\.\w+$/],
  ['make', /^makefile\.\w+$/],
  ['cmake', /^cmakelists\.txt$/],
  ['python', /^(?:BUILD|WORKSPACE)$/],
  ['requirements', /(?:requirements|constraints).*\.(?:txt|in)$/]
]

/** What only one language has, such as `func f() {` in Go. The first that is found decides. */
const signs: ReadonlyArray<readonly [Name, RegExp]> = [
  ['xml', /^\s*<\?xml/],
  ['shell', /^#!.*sh\b/],
  ['html', /^\s*<(?:[a-z][\w:.-]*[\s/>]|!doctype|!--[^]*<\/\w)/i],
  [
    'go',
    /^[ \t]*(?:func [\w(].*[{}]|(?:import|const|var) \(|switch (?:[^(\r\n].*)?\{|type \w+ (?:struct|interface) \{)$/m
  ],
  [
    'endBlocks',
    /(?<![^])(?=[^]*^[ \t]*(?:end|else)$)[^]*^[ \t]*(?:def \w.*(?<!:)|(?:class|module) [A-Z][\w:]*\w(?: <.*)?|when .*|[^;\n]*[^;\s] do(?: \|.*\|)?)$/m
  ],
  [
    'python',
    /^[ \t]*(?:(?:async )?def \w+\(.*[:(,]|class \w+(?:\(.*\))?:|from [\w.]+ import .*|match .*:)[ \t]*(?:#.*)?$/m
  ],
  ['python', /= [rf]?(?:"""|''')(?![^]*;$)/m],
  ['endBlocks', /<<~['"]?\w+['"]?$/m],
  ['shell', /<<-? ?['"]?[A-Z_]+['"]?$/m],
  // `[section]` with a key under it, and no line that ends as code does.
  ['ini', /(?<![^])(?![^]*^[^;\n]+[;{]$)[^]*^\[[^[\]\n]+\]\n(?:[ \t]*(?:[#;].*)?\n){0,20}[ \t]*[\w.-]+ *=/m],
  ['rust', /^[ \t]*(?:pub )?fn \w+.*[{}]$/m],
  // Rules with properties, and no word that a program would have.
  [
    'css',
    /(?<![^])(?![^]*(?:=|\b(?:class|interface|type|enum|function|export|switch|struct)\s))(?=[^]*\{)[^]*^[ \t]+[a-z-]+: [^;\n]+;$/m
  ],
  ['json', /^\s*(?:\[\s*)*\{\s*"[^"]*":(?![^]*\n\s*\/[/*])/],
  ['yaml', /^[ \t-]*[\w"'.-]+: +[|>][-+\d]*$/m],
  [
    'shell',
    /; *(?:then|do)$|;;$|^[ \t]*case .* in$|^[ \t]*(?:if|while|until) \[\[? |^(?:function )?[\w-]+ ?\(\) ?\{$(?=[^]{0,2000}(?:\$[{#(\w]|^[ \t]*echo ))(?<!^function.*)/m
  ],
  [
    'braces',
    /(?:[{}]|[\w)\]'"];|=>|= `|^[ \t]*(?:case .*|default):)[ \t]*(?:\/\/.*)?$|^[ \t]*(?:import .* from ['"]|(?:export )?(?:const|let|var|type) [\w$]+.* =)/m
  ]
]

/** `key: value` or `- key:` */
const yamlKey = /^\s*(?:- )*(?!default:|case )(?:[\w$./<-][\w ./<-]*|"[^"]*"|'[^']*'):(?:$| .*[^,;{]$)/

/** The language that a file's extension or its whole name tells. */
export function languageNameOf(filePath: string): Name | undefined {
  const extension = /[^./\\]*$/.exec(filePath)![0].toLowerCase()
  // The files in a folder `requirements` count as having that name.
  const fileName = /(?:requirements[/\\](?=\w+\.(?:txt|in)$))?[^/\\]*$/.exec(filePath)![0]
  return (
    extensionNames.find((name) => name === extension || aliases[name]?.split(' ').includes(extension)) ??
    fileNames.find(([, pattern]) => pattern.test(fileName) || pattern.test(fileName.toLowerCase()))?.[0]
  )
}

export function languageFor(text: string, {filePath = '', fieldSeparator}: Settings): Language {
  const name = languageNameOf(filePath)
  if (name === 'sql') return sqlFor(text)
  if (name && name !== 'csv') return languages[name]
  // Enough to tell, and too little for a pattern to take long.
  const sample = withLineFeeds(text.slice(0, 20_000).replace(/^(.{200}).*(.{100})$/gm, '$1$2'))
  if (name === 'csv') {
    // Where the comma is the decimal mark, spreadsheets write semicolons.
    const header = /.*/.exec(sample.trimStart())![0].replace(/"[^"]*"/g, '')
    const count = (sign: string): number => header.split(sign).length
    return {...languages.csv, fieldSeparator: [',', ';', '\t'].sort((a, b) => count(b) - count(a))[0]}
  }
  if (fieldSeparator) return languages.table

  const lines = sample.split('\n').filter((line) => /^\s*[^\s#]/.test(line))
  const keys = lines.filter((line) => yamlKey.test(line))
  const items = lines.filter((line) => /^\s*- /.test(line))
  // An outline has headings that end in a colon, but no values beside them.
  const hasOnlyKeys =
    keys.some((line) => /^\S.*: \S/.test(line)) && lines.every((line) => /^\s/.test(line) || keys.includes(line))
  const looksLikeYaml =
    hasOnlyKeys || (keys.length > 0 && keys.length + items.length > lines.length * 0.7 && !/^\s*[{[]/.test(lines[0]!))
  const sign = signs.find(([, pattern]) => pattern.test(sample))?.[0]
  return languages[looksLikeYaml && (!sign || sign === 'braces') ? 'yaml' : (sign ?? 'plain')]
}

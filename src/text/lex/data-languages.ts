import {brackets, config, double, hash, markupComment, single, slashes, stars, triples} from './common-syntax.js'
import type {Language} from './language.js'
import {operators} from './operators.js'
import * as token from './token-rules.js'

/** `<!DOCTYPE a [ … ]>` and `<?name … ?>` */
const declarations: token.TokenRule[] = [
  {...token.singleMatch(String.raw`<!(?:DOCTYPE|doctype)[^[>]{0,999}(?:\[[^]*?\]\s*)?>`), isShown: true},
  {...token.delimited('string', String.raw`<\?`, '?>'), isShown: true}
]

const goTemplate = String.raw`\{\{-? ?(?:if|range|with|define|block) .{0,500}?\}\}`
const jinjaWords = '(?:if|unless|for|block|macro|case)'
const jinjaTemplate = String.raw`\{%-? ?${jinjaWords} .{0,500}?%\}`

/** `{{ if a }}` … `{{ end }}` and `{% if a %}` … `{% endif %}` */
const templateBrackets = [
  [goTemplate, '{{ end }}', String.raw`\{\{-? ?end ?-?\}\}`],
  [jinjaTemplate, '{% end %}', String.raw`\{%-? ?end${jinjaWords}\b.{0,99}?%\}`]
] as const
const templateLine = new RegExp(`^[ \\t]*(?:${goTemplate}|${jinjaTemplate})[ \\t]*$`)
/** `{{ else }}` */
const templateBranch = String.raw`\{[{%]-? ?(?:els|elif|when)`

const svelteWords = '(?:if|unless|each|await|key|snippet|with)'
/** Svelte's `{#if a}` … `{/if}`, which Handlebars writes with two braces. */
const svelteBlock = [String.raw`\{{1,2}#${svelteWords}\b`, '{/if}', String.raw`\{{1,2}/${svelteWords}\}{1,2}`] as const

const markup = (tags: 'html' | 'xml', fixed: string): Language => ({
  tokens: [markupComment, token.delimited('string', String.raw`<!\[CDATA\[`, ']]>'), ...declarations],
  brackets: [...templateBrackets, svelteBlock],
  tags,
  barrier: new RegExp(`^(?:<(?:\\?|!doctype${fixed})|${templateBranch}|\\{:)`, 'i'),
  isFreeForm: true,
  labelComment: ['<!--', '-->']
})

const table: Language = {
  tokens: [token.lineComment('^#(?= )'), token.doubling(String.raw`"(?<=(?:^|[,;|\t]) ?")`, '"')],
  brackets: [],
  isTable: true
}

/** In YAML a quote or a bracket counts only where a value starts. */
const atValue = (sign: string): string => String.raw`${sign}(?<=(?:^|[:?-] |[&!]\S{1,80} |[\[{,])[ \t]{0,200}.)`

const ini: Language = {
  ...config,
  tokens: [hash, token.lineComment('^[ \\t]*;'), ...triples, double, single],
  brackets: brackets.slice(1),
  barrier: /^\[.*\]$(?<!,)/,
  commas: 'enclosed'
}

export const dataLanguages = {
  css: {
    tokens: [stars, token.singleMatch(String.raw`url\((?!["'])[^)\r\n]*\)`), slashes, double, single],
    brackets,
    // `@layer a;` fixes the rank of that layer.
    barrier: /^@(?:charset\b|layer\b[^{]*;)/i,
    ownKind: /^@(import|use|forward|namespace)(?![\w:-])/i,
    opensBody: /\{$/,
    ownContinuers: ['@else'],
    commas: 'enclosed',
    operators: {...operators, leading: /^,/, trailing: /,$/},
    semicolons: true,
    variables: 'scss',
    isFreeForm: true,
    needsEnding: true,
    hasNames: true,
    labelComment: ['/*', '*/']
  },
  yaml: {
    ...config,
    tokens: [hash, token.blockScalar, token.quoted(atValue('"'), '"', true), token.doubling(atValue("'"), "'")],
    brackets: [...templateBrackets, [atValue('\\['), ']'], [`${atValue('\\{')}(?![{%])(?<!\\{\\{)`, '}']],
    looseClosers: ']}',
    leading: /^:(?: |$)/,
    barrier: new RegExp(String.raw`^(?:---|\.\.\.|%|[&!]\S+$|${templateBranch})`),
    marginless: templateLine,
    commas: 'enclosed',
    variables: 'yaml',
    listItem: /^-(?: |$)/,
    // `|+`, and the text under it
    keepsBlankLines: /[|>]\d?\+\d?\s*[\r\n][^\S\r\n]*\S/,
    hasPlainValues: true
  },
  ini,
  toml: {
    ...ini,
    tokens: [
      token.lineComment('#'),
      triples[0]!,
      token.delimited('string', "'{3}", "'".repeat(3)),
      double,
      token.singleMatch("'[^'\\r\\n]*'")
    ],
    barrier: undefined,
    sectionHead: /^\[.*\]$/
  },
  dotenv: {
    ...config,
    tokens: [
      hash,
      token.quoted('"(?<== ?")', '"', true),
      token.delimited('string', "'(?<== ?')", "'"),
      token.delimited('string', '`(?<== ?`)', '`')
    ],
    variables: 'shell'
  },
  properties: {
    ...config,
    tokens: [token.lineComment(String.raw`^(?<!\\\r?\n?)[ \t]*[#!]`)],
    trailing: /(?<!\\)(?:\\\\)*\\$/
  },
  /** `.gitignore` and its kind. A `!` line takes back what those above it say. */
  ignore: {...config, tokens: [token.lineComment('^#')], barrier: /^!/, hasNames: false, isTable: true},
  requirements: {...config, tokens: [hash], trailing: /\\$/, barrier: /^-(?!e|-editable)/},
  html: markup('html', String.raw`|/?(?:head|body|thead|tfoot)\b`),
  xml: markup('xml', ''),
  table,
  // Its header tells its separator.
  csv: table,
  tsv: {...table, fieldSeparator: '\t'}
} satisfies Record<string, Language>

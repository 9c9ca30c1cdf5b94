// SQL. Databases differ in their strings and comments.
import {backticks, brackets, double, hash, stars, words} from './common-syntax.js'
import type {Language} from './language.js'
import {fromLevels} from './operators.js'
import * as token from './token-rules.js'

const standardString = token.doubling("'", "'")
/** The rest of `'O\'Neil'`, as MySQL reads it. */
const escapedRest = /(?:[^'\\]|\\[^]|''){0,2000}'(?!')/y
/** What can follow a string: `)`, `,`, `::` or a space. */
const afterString = /^[\s),;:|+\]]?$/

/** Only some databases let a backslash escape a quote. Both readings are tried, and exactly one must give valid code. */
const string: token.TokenRule = {
  ...standardString,
  end(text, from, opener) {
    const end = standardString.end(text, from, opener)
    if (end !== -1 && !text.slice(from, end).includes("\\'")) return end
    escapedRest.lastIndex = from
    const ends = new Set([end, escapedRest.test(text) ? escapedRest.lastIndex : -1])
    const possible = [...ends].filter((each) => each !== -1 && afterString.test(text.charAt(each)))
    return possible.length === 1 ? possible[0]! : -1
  }
}

/** `$$ … $$` or `$body$ … $body$` */
const dollarString: token.TokenRule = {
  ...token.delimited('string', String.raw`\$(?<!\w\$)(?:[A-Za-z_]\w{0,63})?\$`, (opener) => opener),
  isLenient: true
}

/** `#a` in `FROM #a` or `#a.b`, or the operators `#>` and `#-` */
const hashInCode = String.raw`(?<=[\w#]|\b(?:table|from|join|into|update|exists|on|insert|delete)\s{1,80})#|#[>-]|#{1,2}\w{1,128}\.`

const statementWords = '; insert update delete create alter with order limit'
const clauses = 'select distinct from where having join on set group'
const comparisons = '= <> != < > <= >= not in is like'
const operators = fromLevels(
  [statementWords, 'union union_all except', 'intersect', clauses, ',', 'when then', 'or', 'and', comparisons, '||'],
  `${statementWords} ${clauses} when then ${comparisons}`,
  ', or and union union_all intersect | ^ & + *',
  'i'
)

export const sql: Language = {
  tokens: [
    token.lineComment('--'),
    stars,
    // Oracle's `q'[it's]'`
    token.singleMatch(String.raw`\b[nN]?[qQ]'(?:\[.{0,999}?\]|\{.{0,999}?\}|\(.{0,999}?\)|<.{0,999}?>|!.{0,999}?!)'`),
    string,
    double,
    backticks,
    // The name `[a b]`, but no index or array.
    token.singleMatch(String.raw`\[(?<![\w)\]]\[|(?:ARRAY|array) \[)\p{L}[^[\]\r\n]{0,128}\]`),
    dollarString
  ],
  brackets,
  closers: [...words.closers, 'END'],
  continuers: [...words.continuers, 'ELSE'],
  statement: {
    first: /^(?:select|insert|update|delete|merge|create|alter|drop|grant|revoke|with|comment on)(?:\s|$)/i,
    last: /;$/
  },
  leading: /^(?:from|where|values|on|(?:group|order) by|having|(?:left |right |inner )?join|and|or|union)(?:\s|$)/i,
  trailing: /\s(?:and|or|union(?: all)?)$/i,
  // What ends a batch, or changes how the statements after it run.
  barrier:
    /^(?:go(?: \d+)?|\/|use [^\s,]+|(?:begin|start)(?:;| tran\w*.*)|(?:commit|rollback)(?: work| tran.*| to .*)?;?)$/i,
  unreadable: [
    new RegExp(String.raw`'|//|\*/|\$\$|^[ \t]*delimiter\s|(?=#)(?!${hashInCode})#`, 'gim'),
    'a sign may start a comment or a string, or end a statement, as it does in some dialects'
  ],
  beforeList: /^\s*(?:SELECT(?: DISTINCT)?|(?:GROUP|ORDER) BY)\s/i,
  afterList: /\s(?:FROM|INTO|WHERE|HAVING|ORDER|LIMIT|UNION)\s/i,
  commas: 'always',
  operators,
  hasQueries: true,
  hasWhenArms: true,
  labelComment: ['--']
}

/** `# note`, where no operator could stand. */
const startsHashComment = /(?:^|[,;(])[ \t]{0,200}#+ /m
/** `DELIMITER $$` */
const dollarDelimiter = /^delimiter +\$/im

/** SQL with the strings and comments that a text seems to use. */
export function sqlFor(text: string): Language {
  const tokens = dollarDelimiter.test(text) ? sql.tokens.filter((rule) => rule !== dollarString) : sql.tokens
  return {...sql, tokens: startsHashComment.test(text) ? [hash, ...tokens] : tokens}
}

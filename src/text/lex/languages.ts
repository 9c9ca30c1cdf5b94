import {buildLanguages} from './build-languages.js'
import {codeLanguages} from './code-languages.js'
import {brackets, double, markupComment, single, spacedHash, words} from './common-syntax.js'
import {dataLanguages} from './data-languages.js'
import type {Language} from './language.js'
import {operators} from './operators.js'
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

// The signs and words that join the lines of one expression or list.
import {escapeRegExp} from '../../model/normalize.js'

export interface Operators {
  /** One that opens a line, and one that ends it. */
  leading: RegExp
  trailing: RegExp
  /** All in some code, and the words that bind as loosely. */
  all: RegExp
  /** How tightly each binds. */
  ranks: ReadonlyMap<string, number>
  /** Those whose operands can trade places. */
  symmetric: ReadonlySet<string>
}

/** The levels that bind most tightly, in every language. */
const arithmetic = ['|', '^', '&', '<< >> .. ++ .', '+ -', '* / %']
const pattern = (signs: readonly string[]): string =>
  signs
    .toSorted((a, b) => b.length - a.length)
    .map((sign) => (/^\w/.test(sign) ? `\\b${sign.replace('_', ' ')}\\b` : escapeRegExp(sign)))
    .join('|')

/** `levels` go from loose to tight. The `inner` words count inside an operand, but join no lines. */
export function fromLevels(levels: readonly string[], inner: string, symmetric: string, flags = ''): Operators {
  const ranks = new Map(
    [...levels, ...arithmetic].flatMap((level, rank) => level.split(' ').map((sign) => [sign, rank] as const))
  )
  const joining = pattern([...ranks.keys()].filter((sign) => !inner.split(' ').includes(sign)))
  return {
    leading: new RegExp(String.raw`^(?:(?:${joining})(?=\s|$)|,|&&|\|\||(?:\??\.|->)(?=[a-z_]))`, flags),
    trailing: new RegExp(String.raw`(?:(?<=^|\s)(?:${joining})|,|&&|\|\||(?<=[\w)])[|+])$`, flags),
    all: new RegExp(String.raw`(?<=^|\s)(?:${pattern([...ranks.keys()])})(?=\s)|[,;]`, `g${flags}`),
    ranks,
    symmetric: new Set(symmetric.split(' '))
  }
}

const statementWords = '; return yield throw raise assert import var let const'
const branchWords = '= := += |= => -> if unless else then lambda for while case when'
const comparisons = '== != === !== < > <= >= not in is'
export const operators = fromLevels(
  [statementWords, ',', `? : ?: |> ${branchWords}`, 'or xor', 'and', '|| ??', '&&', comparisons],
  `${statementWords} ${branchWords} ${comparisons}`,
  ', or and || && | ^ & + *'
)

/** `UNION ALL` as the tables name it. */
export const nameOfOperator = (written: string): string => written.toLowerCase().replace(' ', '_')

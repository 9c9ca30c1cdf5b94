import {linesAbove, type Block} from './cut/block.js'
import {codeOf, isBlank, type LexedText} from './lex/lexed-text.js'

/** The label that a line such as `// !! Readers` spells. */
export function groupLabelOn(text: LexedText, line: number): string | undefined {
  if (!text.texts[line]!.includes('!! ') || codeOf(text, line)) return undefined
  const label = /^\s*\S+ !! (.*\S)/.exec(text.texts[line]!)?.[1]
  return label?.replace(/ (?:-->|\*\/\}?|\*\)|[-#]\}|[#%]>)$/, '')
}

/** A block's text without its old labels, and the blank lines after those. */
export function withoutLabelLines(text: LexedText, block: Block, written: string): string {
  const offsetOf = (line: number): number => text.starts[line]! - text.starts[block.first]!
  let isLabel = false
  return linesAbove(block)
    .filter((line) => (isLabel = groupLabelOn(text, line) !== undefined || (isLabel && isBlank(text, line))))
    .reduceRight((rest, line) => rest.slice(0, offsetOf(line)) + rest.slice(offsetOf(line + 1)), written)
}

/** A label in the text's comment syntax, indented like its block. */
export function labelLine(text: LexedText, written: string, label: string): string {
  const [open, close] = text.language.labelComment!
  const line = `${/^[ \t]*/.exec(written)![0]}${open} !! `
  return close ? `${line}${label.replaceAll(close.trim(), [...close.trim()].join(' '))} ${close}` : line + label
}

import {linesAbove, type Block} from './cut/split-blocks.js'
import {codeOf, isBlank, type LexedText} from './lex/lexer.js'

/** The label that a line such as `// !! Readers` spells. */
export function labelOn(text: LexedText, line: number): string | undefined {
  if (!text.texts[line]!.includes('!! ') || codeOf(text, line)) return undefined
  const label = /^\s*\S+ !! (.*\S)/.exec(text.texts[line]!)?.[1]
  return label?.replace(/ (?:-->|\*\/\}?|\*\)|[-#]\}|[#%]>)$/, '')
}

/** The lines above a block that are labels, with the blank lines after those. */
export function labelLinesOf(text: LexedText, block: Block): number[] {
  let isLabel = false
  return linesAbove(block).filter(
    (line) => (isLabel = labelOn(text, line) !== undefined || (isLabel && isBlank(text, line)))
  )
}

/** A label in the text's comment syntax, indented like its block. */
export function labelLine(text: LexedText, block: Block, label: string): string {
  const old = labelLinesOf(text, block)
  const top = linesAbove(block).find((line) => !old.includes(line)) ?? block.head
  const [open, close] = text.language.label!
  const safe = close ? label.replaceAll(close.trim(), [...close.trim()].join(' ')) : label
  return `${/^[ \t]*/.exec(text.texts[top]!)![0]}${open}!! ${safe}${close}`
}

import {maxNesting, tooDeep} from '../model/limits.js'
import {indentOf, isBlank, type Lexed} from './lex/lexer.js'

/** Refuses a text whose brackets or indentation go too deep, before each level is walked. */
export function checkNesting(text: Lexed): void {
  const margins: number[] = []
  for (let line = 0; line < text.texts.length; line++) {
    if (text.inside[line] || isBlank(text, line)) continue
    const indent = text.language.isTable ? 0 : indentOf(text, line)
    while (margins.length > 0 && margins.at(-1)! >= indent) margins.pop()
    if (margins.push(indent) > maxNesting || text.depth[line]! > maxNesting) throw tooDeep({line: line + 1, column: 1})
  }
}

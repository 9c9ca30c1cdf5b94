// The comments that are about a whole file or block, and so do not travel with its first entry.
import {groupLabelOn} from '../group-labels.js'
import {codeOf, type LexedText} from '../lex/lexed-text.js'

const fileComment = new RegExp(
  [
    // Encodings and the settings of editors
    String.raw`-\*-|\bcoding[:=]|\b(?:vim?|yaml-language-server):|^#:schema\b|\beditorconfig\b`,
    // What a compiler or a loader reads
    String.raw`^#\s?(?:cloud-config|@package |(?:syntax|escape|check) ?=|(?:frozen_string_literal|typed):)`,
    String.raw`^// ?(?:go:build|\+build|swift-tools-version)\b|^///\s*<reference\b`,
    // Checkers
    String.raw`@(?:ts-(?:no)?check|flow|jsx\w*|(?:vitest|jest)-environment)\b|\beslint-(?:disable(?!-)|env)`,
    String.raw`\b(?:flake8|mypy|pyright|ruff):|\bshellcheck shell=|\byamllint disable(?!-line)`,
    // Notices
    String.raw`SPDX-|\bCopyright\b|\bDO NOT EDIT\b|@(?:file|fileoverview|license)\b`
  ].join('|')
)

/** Longer headers are parted from the code by a blank line. */
const maxLines = 50

export function isShebang({texts}: LexedText, line: number): boolean {
  return line === 0 && /^#!\s*\//.test(texts[0]!)
}

/** Whether a line without code is such a comment, or ends one that has several lines. */
export function isFileComment(text: LexedText, line: number): boolean {
  if (isShebang(text, line)) return true
  if (text.inside[line + 1]) return false
  let first = line
  while (text.inside[first]) first--
  if (text.language.innerComment?.test(text.texts[first]!)) return true
  if (line > maxLines) return false
  // The header ends at the first code, or at the label of the first group.
  for (let above = 0; above < line; above++)
    if ((codeOf(text, above) && !isShebang(text, above)) || groupLabelOn(text, above)) return false
  return text.texts.slice(first, line + 1).some((each) => fileComment.test(each.slice(0, 500)))
}

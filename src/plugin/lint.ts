// What remark-lint's users expect of a rule: a severity in front of the options, and comments that switch it off.
import type {Root} from 'mdast'
import remarkMessageControl from 'remark-message-control'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Finding} from '../model/messages.js'
import type {Options} from '../model/options.js'
import {isRecord, OptionError} from '../options/value-types.js'

export type Severity = 'off' | 'warn' | 'error'
export type LintForm = readonly [severity: Severity | 'on' | 0 | 1 | 2 | boolean, options?: Readonly<Options> | null]

const severities: Readonly<Record<Severity, readonly unknown[]>> = {
  off: [0, false, 'off'],
  warn: [1, true, 'on', 'warn'],
  error: [2, 'error']
}

/** A lint rule reports and does not move, so a severity turns `check` on. */
export function readLintForm(given: unknown): {options: unknown; level: Severity} {
  if (!Array.isArray(given)) return {options: given, level: 'warn'}
  const [severity, options] = given as unknown[]
  const level = (Object.keys(severities) as Severity[]).find((each) => severities[each].includes(severity))
  const expected = '0, 1, 2, "off", "warn" or "error"'
  if (!level) throw new OptionError(`The severity cannot be ${JSON.stringify(severity)}: expected ${expected}`)
  return {options: isRecord(options) ? {check: true, ...options} : (options ?? {check: true}), level}
}

/**
 * Leaves out the messages that `<!--lint disable-->` and `<!--lint ignore-->` cover. Such a comment can name all of them
 * as `scoped-sort`, or one kind by its rule id. `file` is a spare one with the tree's text: its messages are replaced.
 */
export function withoutDisabled(messages: Finding[], tree: Root, file: VFile): Finding[] {
  if (messages.length === 0 || !/lint\s+(?:disable|ignore)/.test(String(file))) return messages
  const copies = messages.map((message) =>
    [message.ruleId, 'scoped-sort'].map((ruleId) => ({...message, ruleId, source: 'lint'}) as VFileMessage)
  )
  file.messages = copies.flat()
  try {
    remarkMessageControl({name: 'lint'})(tree, file)
  } catch {
    // A misspelt comment is for remark-lint to report.
    return messages
  }
  const enabled = new Set(file.messages)
  return messages.filter((_, index) => copies[index]!.every((copy) => enabled.has(copy)))
}

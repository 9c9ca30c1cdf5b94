// What remark-lint's users expect of a rule: a severity in front of the options, and comments that switch it off.
import type {Nodes, Root} from 'mdast'
import type {Point} from 'unist'
import {isExpression} from '../markdown/blocks/html.js'
import {childrenOf, valueOf} from '../model/mdast.js'
import {byPlace, type Finding} from '../model/messages.js'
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

/** `<!--lint disable scoped-sort-->`, or the same in a comment of MDX */
const lintComment = /^\s*(?:<!--|\/\*)\s*lint\s+(disable|enable|ignore)((?:\s+[-\w][-\w=]*)*?)\s*(?:-->|\*\/)\s*$/

/** From this place on, the named rules are on or off. Without names, all are. */
interface Switch extends Point {
  verb: string
  names: string[]
  isOn: boolean
}

function findSwitches(parent: Nodes): Switch[] {
  return childrenOf(parent).flatMap((node, at, siblings) => {
    const [, verb, words] = ((node.type === 'html' || isExpression(node)) && lintComment.exec(valueOf(node))) || []
    if (!verb || !node.position) return findSwitches(node)
    const start = {...node.position.start, verb, names: words!.match(/\S+/g) ?? [], isOn: verb === 'enable'}
    const end = siblings[at + 1]?.position?.end
    return verb !== 'ignore' ? start : end ? [start, {...start, ...end, isOn: true}] : []
  })
}

/** Leaves out the messages that remark-lint's comments cover. They name all as `scoped-sort`, or one kind by its rule id. */
export function withoutDisabled(messages: Finding[], tree: Root): Finding[] {
  const switches = messages.length > 0 ? findSwitches(tree) : []
  // For remark-lint, a `disable` of all rules that never ends covers the lines above it too.
  if (switches.findLast(({verb, names}) => verb !== 'ignore' && names.length === 0)?.isOn === false) return []
  return messages.filter((message) =>
    [undefined, 'scoped-sort', message.ruleId].every((name) => {
      const applies = ({names}: Switch): boolean => names.length === 0 || names.includes(name!)
      return switches.findLast((each) => applies(each) && byPlace(each, message) <= 0)?.isOn ?? true
    })
  )
}

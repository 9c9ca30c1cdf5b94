// Joins what the phases of one sort have to say. Each phase sees the text that the one before has written.
import type {RenamedAnchors} from '../model/changes.js'
import type {Finding} from '../model/messages.js'
import type {Written} from './write-markdown.js'

/** The anchors that two phases rename, by their names before the first. */
export function chainRenamed(
  first: RenamedAnchors | undefined,
  then: RenamedAnchors | undefined
): RenamedAnchors | undefined {
  if (!first || !then) return first ?? then
  const both = new Map([...then, ...[...first].map(([old, own]) => [old, then.get(own.name) ?? own] as const)])
  return new Map([...both].filter(([old, {name}]) => old !== name))
}

/** Gives a message of a later phase the lines of the text as it was given, where they are known. */
export function withOldLines(message: Finding, writes: readonly Written[]): Finding {
  const oldLine = (line: number): number =>
    writes.reduceRight((at, {lineMap}) => (lineMap?.places.indexOf(at - 1) ?? -1) + 1 || at, line)
  message.reason = message.reason.replace(/(?<= \(line )\d+(?=\))/g, (line) => String(oldLine(Number(line))))
  if (message.line) message.place = {line: (message.line = oldLine(message.line)), column: message.column ?? 1}
  return message
}

/** The phases see different texts, so the lines that a message names do not count. */
export function messagesBeyond(messages: readonly Finding[], known: readonly Finding[]): Finding[] {
  const gist = ({reason}: Finding): string => reason.replace(/ \(line \d+\)/g, '')
  const said = new Set(known.map(gist))
  return messages.filter((message) => !said.has(gist(message)))
}

/** Corrects what a later phase has outdated: a merge that it refused, and an anchor that it numbered anew once more. */
export function withoutOutdated(messages: readonly Finding[], renamed: RenamedAnchors | undefined): Finding[] {
  const refused = new Set(messages.flatMap(({ruleId, line}) => (ruleId === 'unsafe-move' ? line : [])))
  return messages.filter((message) => {
    if (message.ruleId === 'duplicate') return !(message.reason.startsWith('Merged') && refused.has(message.line))
    const from = message.ruleId === 'anchor-changed' && /goes from #(\S+) to/.exec(message.reason)?.[1]
    if (!from) return true
    const to = renamed?.get(from)?.name
    if (!to) return false
    message.reason = message.reason.replace(/(?<= to #)\S+(?=\. [LC])/, to)
    return true
  })
}

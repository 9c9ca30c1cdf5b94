// A template runs a page from the top, so an entry that sets a variable must stay above those that use it.
import {append, findFirst} from '../../model/collections.js'
import {lineAt, splitLines} from '../../model/lines.js'
import {childrenOf} from '../../model/mdast.js'
import type {Precedence} from '../../model/scope.js'
import type {DocumentIndex, MarkdownScope} from '../types.js'
import {edgesIn, typedText} from './block-lines.js'

interface Mention {
  name: string
  sets: boolean
  offset: number
  line: number
  /** Whether the next mention of this name uses it. */
  isUsedNext?: boolean
}

/** `{% assign name = 1 %}`, `{% macro name() %}`, `{% import "a" as name %}`, `<% const name = 1 %>` or `{{ $name := 1 }}` */
const setter =
  /^[{<[][{%?](?:php)?[-~]?\s*(?:(?:assign|capture|set|macro|const|let|var|import\s+\S+\s+as|from\s+\S+\s+import)\s+|(?=\$?\w+\s*:?=[^=]))\$?([\w-]+)/i
/** `{% … %}`, `{{ … }}`, `<% … %>` and the like */
const tag = /[{<[][%?](?:(?![{<[][%?])[^])*?[%?][}>\]]|\{\{(?:(?!\{\{)[^])*?\}\}/g
/** A string, or a name that is no field and no filter. */
const stringOrName = /"[^"]*"|'[^']*'|(?:[.|]\s*)?[\w-]+/g

export function orderTemplateVariables({source, markup, scopes}: DocumentIndex): void {
  // A variable that is set only in code blocks belongs to an example.
  const tags = markup.flatMap(({node}) => (edgesIn(node).length > 0 && typedText(node).match(tag)) || [])
  const names = new Set(tags.flatMap(statementsOf).flatMap((text) => setter.exec(text)?.[1] ?? []))
  if (names.size === 0 || source === undefined) return
  const mentions = findMentions(source, names)
  for (const scope of scopes) {
    const precedences = [...groupByName(scope, mentions)].flatMap(findPrecedences)
    if (precedences.length > 0) scope.precedences = precedences
  }
}

/** Each line of Liquid's `{% liquid … %}` is a tag of its own. */
function statementsOf(text: string): string[] {
  const lines = /^\{%-?\s*liquid\s([^]*)/.exec(text)?.[1]?.split(/[\r\n]+/)
  return lines?.map((line) => `{% ${line}`) ?? [text]
}

function findMentions(source: string, names: ReadonlySet<string>): Mention[] {
  const mentions: Mention[] = []
  const latest = new Map<string, Mention>()
  const {starts} = splitLines(source)
  for (const {0: text, index: offset} of source.matchAll(tag)) {
    const line = lineAt(starts, offset) + 1
    const add = (name: string | undefined, sets: boolean): void => {
      if (!name || !names.has(name)) return
      if (latest.has(name)) latest.get(name)!.isUsedNext = !sets
      mentions.push({name, sets, offset, line})
      latest.set(name, mentions.at(-1)!)
    }
    for (const statement of statementsOf(text)) {
      const [head = '', set] = setter.exec(statement) ?? []
      for (const name of statement.slice(head.length).match(stringOrName) ?? []) add(name, false)
      add(set, true)
    }
  }
  return mentions
}

interface MentionInEntry extends Mention {
  index: number
}

function groupByName({parent, entries}: MarkdownScope, mentions: readonly Mention[]): Iterable<MentionInEntry[]> {
  const blocks = childrenOf(parent)
  const byName = new Map<string, MentionInEntry[]>()
  entries.forEach(({from, to}, index) => {
    const [start = 0, end = 0] = [blocks[from]!.position?.start.offset, blocks[to - 1]!.position?.end.offset]
    let at = findFirst(0, mentions.length, (each) => mentions[each]!.offset >= start)
    for (; at < mentions.length && mentions[at]!.offset < end; at++)
      append(byName, mentions[at]!.name, {...mentions[at]!, index})
  })
  return byName.values()
}

/** Entries that each set a variable for their own use may still trade places. */
function findPrecedences(mentions: readonly MentionInEntry[]): Precedence[] {
  const precedences: Precedence[] = []
  let isShared = !!mentions.at(-1)!.isUsedNext
  let lastSet: MentionInEntry | undefined
  let uses: MentionInEntry[] = []
  for (const mention of mentions) {
    for (const {index, name, line} of [lastSet ?? [], mention.sets ? uses : []].flat()) {
      const reason = `the template variable \`${name}\` (lines ${line} and ${mention.line}) would get another value`
      if (index !== mention.index) precedences.push({before: index, after: mention.index, reason})
    }
    if (mention.sets) [lastSet, uses] = [mention, []]
    else if (lastSet?.index !== mention.index) {
      uses.push(mention)
      isShared = true
    }
  }
  return isShared ? precedences : []
}

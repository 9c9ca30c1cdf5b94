import type {Nodes} from 'mdast'
import {append, groupBy, memoize} from '../../model/collections.js'
import {childrenOf, holdsBlocks, isDefinition} from '../../model/mdast.js'
import {quote, warning, withLine, type Fix, type Finding} from '../../model/messages.js'
import {decorationLength} from '../../model/normalize.js'
import type {Settings} from '../../model/settings.js'
import {readKeys} from '../../order/keys.js'
import {findSegments} from '../../order/segments.js'
import {createSorter} from '../../order/sorter.js'
import {identityFor, type Identity} from '../../order/unique.js'
import {readAsWritten} from '../entries/details.js'
import type {DocumentIndex, MarkdownEntry, MarkdownScope, Misfiled} from '../types.js'
import {alphabetOf, createHeadingFinder, initialOf, readLetterHeading, type LetterHeading} from './letter-headings.js'

/** A heading that is a letter or a range, and the lists right under it. */
interface LetterSection extends LetterHeading {
  heading: MarkdownEntry
  lists: MarkdownScope[]
}

/** Finds the items that stand under the wrong letter, and holds them in place until they move to the right one. */
export function findMisfiled(document: DocumentIndex): Misfiled[] {
  if (!document.scopes.some(({settings, chosenBy}) => settings.byLetter ?? chosenBy === 'evidence')) return []
  const listsUnder = new Map<MarkdownEntry, MarkdownScope[]>()
  for (const scope of document.scopes) {
    const {kind, isOn, settings, chosenBy, parentEntry} = scope
    const isWanted =
      isOn && !settings.lines && (settings.byLetter ?? chosenBy === 'evidence') && !document.contents.lists.has(scope)
    if (kind === 'item' && isWanted && parentEntry?.scope.kind === 'section')
      append(listsUnder, parentEntry.entry, scope)
  }
  const parents = new Map([...listsUnder.values()].map(([list]) => [list!.parentEntry!.scope, list!.settings]))
  const misfiled = [...parents].flatMap(([{entries}, settings]) => {
    const alphabet = alphabetOf(settings)
    const sections = entries.flatMap((heading): LetterSection[] => {
      const letters = readLetterHeading(heading.text, alphabet)
      return letters ? [{...letters, heading, lists: listsUnder.get(heading) ?? []}] : []
    })
    return sections.length > 1 && sections.some(({lists}) => lists.length > 0)
      ? findInSections(sections, settings, document)
      : []
  })
  for (const {list, index} of misfiled) list.entries[index]!.hold = 'pin'
  return misfiled
}

function findInSections(sections: readonly LetterSection[], shared: Settings, document: DocumentIndex): Misfiled[] {
  const read = readAsWritten(document)
  const findHeadings = createHeadingFinder(sections, alphabetOf(shared))

  let [count, wrong] = [0, 0]
  const misfiled: Misfiled[] = []
  for (const section of sections) {
    for (const list of section.lists) {
      const {entries, settings} = list
      const keys = readKeys(read(list), settings) ?? []
      for (const index of findSegments(entries, settings).segments.flat()) {
        const title = keys[index]?.title ?? ''
        const word = title.slice(decorationLength(title))
        const found = word && findHeadings(word)
        if (!found) continue
        count++
        if (found.headings.includes(section)) continue
        // Unless it is asked for, an entry may be filed by a later word: a surname, or what follows “The”.
        const others = settings.byLetter ? [] : [title, ...(title.match(/(?<=[\s./-])\p{L}+/gu) ?? [])]
        if (others.some((each) => findHeadings(each)?.headings.includes(section))) continue
        wrong++
        if (entries[index]!.isOld || (!found.isExact && !settings.byLetter)) continue
        const right = found.isExact ? found.headings[0] : undefined
        const hazard = right
          ? hazardOf(entries[index]!, right)
          : `there is no heading for ${quote(initialOf(word, shared))}`
        misfiled.push({list, index, heading: right?.heading, target: right?.lists[0], hazard})
      }
    }
  }
  const isEvident = sections.length > 2 && count >= 10 && wrong <= count / 5
  for (const list of sections.flatMap(({lists}) => lists)) list.isFiledByLetter = isEvident
  const wanted = misfiled.filter(({list}) => list.settings.byLetter || isEvident)
  refuseRepeats(wanted, read)
  refuseEmptying(wanted)
  return wanted
}

/** `unique` would drop such an item from its new list, and so a second run would change the document again. */
function refuseRepeats(misfiled: readonly Misfiled[], read: ReturnType<typeof readAsWritten>): void {
  const identityIn = memoize((list: MarkdownScope): Identity => {
    const scope = read(list)
    const sorter = createSorter(scope, list.settings)
    return sorter ? identityFor(scope, sorter) : () => undefined
  })
  const takenIn = memoize((list: MarkdownScope) => new Set([...list.entries.keys()].map(identityIn(list))))
  for (const each of misfiled) {
    const {list, index, target, hazard} = each
    if (hazard || !target?.settings.unique || target.settings.unique === 'merge') continue
    const there = takenIn(target)
    const identity = identityIn(list)(index)
    if (identity !== undefined && there.has(identity)) each.hazard = 'it would repeat an entry there'
    there.add(identity)
  }
}

/** Copies of the items, in which those that are refused have a reason. */
export function withRefusals(
  misfiled: readonly Misfiled[],
  reasonOf: (item: Misfiled) => string | undefined
): Misfiled[] {
  const copies = misfiled.map((each) => ({...each, hazard: each.hazard ?? reasonOf(each)}))
  refuseEmptying(copies)
  return copies
}

/** A list must keep an item or gain one. Refusing its items may leave another list without a gain, so this repeats. */
function refuseEmptying(misfiled: readonly Misfiled[]): void {
  const moving = misfiled.filter(({hazard}) => !hazard)
  const targets = new Set(moving.map(({target}) => target))
  const refused = [...groupBy(moving, ({list}) => list)].flatMap(([list, items]) =>
    items.length === list.entries.length && !targets.has(list) ? items : []
  )
  for (const each of refused) each.hazard = 'its list would be left empty'
  if (refused.length > 0) refuseEmptying(misfiled)
}

function hazardOf({node, hazard}: MarkdownEntry, {lists}: LetterSection): string | undefined {
  if (lists.length === 0) return 'there is no list to take it'
  const isTarget = (block: Nodes): boolean =>
    block.type === 'heading' || isDefinition(block) || (holdsBlocks(block) && childrenOf(block).some(isTarget))
  return hazard ?? (isTarget(node) ? 'it holds a heading or a definition, whose order may count' : undefined)
}

/** A check reports every misfiled item, and sorting only those that stay. */
export function reportMisfiled({list, index, heading, hazard}: Misfiled, check: boolean, fix?: Fix): Finding[] {
  const {title, place} = list.entries[index]!
  const reason = `${quote(title)} belongs under ${heading ? withLine(quote(heading.text), heading) : 'another letter'}`
  if (hazard) return [warning('unsafe-move', `${reason}, but stays as it is: ${hazard}`, place)]
  return check ? [warning('unsorted', reason, place, fix)] : []
}

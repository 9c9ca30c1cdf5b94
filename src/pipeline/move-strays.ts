// An editor's quick fix. It is no part of the package's interface.
import type {MarkdownEntry, MarkdownScope} from '../markdown/types.js'
import type {Settings} from '../model/settings.js'
import {applyVerified} from './apply-verified.js'
import {planDocument, type MarkdownPlan} from './plan-markdown.js'
import {parseDocument, type SortSource} from './run.js'

const noLines: Settings = {lines: [0, 0]}

/**
 * Returns an engine for `target: 'kept'` that moves only the strays of the scope with an entry on a line, from 1. The
 * evidence still comes from the whole document, and a table of contents still follows the sections that move.
 */
export function moveStraysAt(line: number): SortSource {
  const entryOf = ({chosenBy, entries}: MarkdownScope): MarkdownEntry | undefined =>
    chosenBy === 'evidence' ? entries.find(({place}) => place?.line === line) : undefined

  return (source, given) => {
    const settings: Settings = {...given, dialect: {overrideMarker: () => noLines}}
    const document = parseDocument(source, settings)
    const first = planDocument(document, settings)
    if (!first) return {text: source, messages: []}
    // An item under the wrong letter is pinned until the second pass moves it to another list.
    const isMisfiled = first.document.scopes.some((scope) => entryOf(scope)?.hold === 'pin')
    const {plan, text} = applyVerified(
      isMisfiled ? refileOnly(planDocument(document, settings, true)!, entryOf) : sortOnly(first, entryOf)
    )
    return {text, messages: plan.messages}
  }
}

type ScopeTest = (scope: MarkdownScope) => unknown

/** Plans again, with all other scopes held in place. */
function sortOnly(plan: MarkdownPlan, isWanted: ScopeTest): MarkdownPlan {
  const {scopes, contents} = plan.document
  for (const scope of scopes.filter((each) => !isWanted(each))) {
    if (contents.lists.has(scope)) scope.isOn = false
    else scope.settings = {...scope.settings, ...noLines}
  }
  return plan.without(new Set())
}

/** Plans a second pass again, for a list and those under the sibling headings. They count as one scope. */
function refileOnly(plan: MarkdownPlan, isWanted: ScopeTest): MarkdownPlan {
  const {scopes} = plan.document
  const letters = scopes.find(isWanted)!.parentEntry?.scope
  return plan.without(new Set(scopes.filter(({parentEntry}) => parentEntry?.scope !== letters)))
}

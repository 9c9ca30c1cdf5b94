import type {Nodes, RootContent} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {reportMove, reportRefusal} from '../plan/report.js'
import {quote, warning} from '../model/messages.js'
import {arrange} from '../order/arrange.js'
import type {Arrangement, Refusal} from '../model/scope.js'
import type {BlockMove, BlockScope} from '../markdown/scopes/context.js'
import type {Edit} from '../model/changes.js'
import {readHeading} from '../markdown/entry-text.js'
import {createInsights} from '../markdown/entry-details.js'
import {Layout} from '../markdown/sorted-tree.js'
import {arrangeContents, findContents} from '../markdown/links/contents.js'
import {relink, type Renumbering} from '../markdown/links/relink.js'
import {keepModuleOrder} from '../markdown/mdx-imports.js'
import {outwards} from '../markdown/parent-entries.js'
import {noteRawText, sortCodeBlocks, sortTextRegions} from './embedded-text.js'
import type {Survey} from '../markdown/scopes/find-scopes.js'

/** All that is to change in a document, and all that there is to say of it. */
export interface Plan {
  survey: Survey
  moves: BlockMove[]
  layout: Layout
  edits: Edit[]
  messages: VFileMessage[]
  /** The scopes without whose moves no link would need correcting. */
  renumbering: BlockScope[]
  /** Moved sections may have joined two runs of definitions, put a list of links ahead of its headings, or taken one away. */
  needsReview: boolean
}

export function changesAnything({moves, edits}: Plan): boolean {
  return moves.length + edits.length > 0
}

export interface Terms {
  check?: boolean | undefined
  /** Scopes whose text cannot be moved. */
  refused?: ReadonlySet<BlockScope>
  /** Plan only what a first plan can leave out of order. */
  isReview?: boolean
}

export function makePlan(survey: Survey, {check = false, refused, isReview}: Terms): Plan {
  const layout = new Layout(labelMaker(survey))
  const moves = new Map<BlockScope, BlockMove>()
  const messages = [...survey.messages]
  const contents = findContents(survey)
  const rewrites = isReview
    ? []
    : [...sortCodeBlocks(survey, check, messages), ...sortTextRegions(survey, layout, check, messages)]
  const insightFor = createInsights(survey, layout, new Set([...contents.lists.keys()].map(({parent}) => parent)))

  function decide(scope: BlockScope, outcome: Arrangement | Refusal | undefined): void {
    if (!outcome) return
    const refusal = 'ruleId' in outcome ? outcome : unmovable(outcome, refused?.has(scope))
    if (refusal) return void messages.push(reportRefusal(scope, refusal))
    const move = {...(outcome as Arrangement), scope}
    moves.set(scope, move)
    layout.add(move)
  }

  // Inner scopes go first. Contents and definitions follow the rest, since their order may depend on it.
  const wanted = survey.scopes.filter((scope) => scope.isOn && (scope.isMarked || !contents.lists.has(scope))).reverse()
  for (const scope of isReview ? [] : wanted) {
    if (scope.settings.isScopedsort) noteRawText(scope, layout, survey.document.source)
    if (scope.kind !== 'definition') decide(scope, arrange(scope, scope.settings, insightFor(scope)))
  }
  const hasMovedSections = [...moves.keys()].some(({kind}) => kind === 'section')

  if (contents.lists.size > 0) {
    const ranks = new Map<Nodes, number>()
    layout.eachBlock(survey.document.tree, (node) => void (survey.landmarks.has(node) && ranks.set(node, ranks.size)))
    const hasMoved = (node: Nodes | undefined): boolean =>
      [...outwards(node && survey.landmarks.get(node)!.owner)].some(({scope}) => moves.has(scope))
    for (const [scope, targets] of contents.lists) {
      const isNumbered = scope.parent.type === 'list' && scope.parent.ordered
      const follows = !scope.isIgnored && (!isNumbered || scope.settings.orderedLists) && targets.some(hasMoved)
      if (!scope.isMarked && (scope.isOn || follows)) decide(scope, arrangeContents(scope, targets, ranks))
    }
  }
  const definitions = wanted.filter(({kind}) => kind === 'definition')
  for (const scope of definitions) decide(scope, arrange(scope, scope.settings, insightFor(scope)))

  const isLive = (scope: BlockScope): boolean =>
    ![...outwards(scope.owner)].some((owner) => moves.get(owner.scope)?.dropped.has(owner.index))
  const live = [...moves.values()].filter(({scope}) => isLive(scope))
  for (const move of live) for (const message of reportMove(move, check)) messages.push(message)

  const {edits, renumbered} =
    live.length > 0 && !check ? relink(survey, layout) : {edits: [], renumbered: new Map<BlockScope, Renumbering>()}
  for (const renumbering of renumbered.values()) messages.push(reportRenumbering(renumbering))
  return {
    survey,
    moves: live,
    layout,
    edits: [...edits, ...rewrites, ...(check ? [] : keepModuleOrder(survey.document.tree, layout))],
    messages,
    renumbering: [...renumbered.keys()],
    needsReview:
      hasMovedSections &&
      (definitions.length > 1 ||
        contents.hasCandidates ||
        (contents.lists.size > 0 && live.some(({dropped}) => dropped.size > 0))) &&
      !wanted.some(({settings}) => settings.lines)
  }
}

function unmovable({order}: Arrangement, isRefused: boolean | undefined): Refusal | undefined {
  if (!isRefused) return undefined
  const index = order[order.findIndex((each, rank) => each !== rank)] ?? 0
  return {ruleId: 'unsafe-move', reason: 'the Markdown around them would be read differently afterwards', index}
}

function reportRenumbering({heading, from, to}: Renumbering): VFileMessage {
  const reason =
    `Headings with the same text are numbered anew: ${quote(readHeading(heading).text)} goes from #${from} to #${to}. ` +
    'Links in this document follow; check those from outside'
  return warning('anchor-changed', reason, heading.position?.start)
}

function labelMaker({document, markup}: Survey): (label: string) => RootContent {
  let isMdx: boolean | undefined
  const isMdxNode = (node: Nodes | undefined): boolean => !!node?.type.startsWith('mdx')
  return (label) => {
    isMdx ??= document.parse
      ? isMdxNode(document.parse('{/**/}').children[0])
      : markup.some(({node}) => isMdxNode(node))
    return (
      isMdx ? {type: 'mdxFlowExpression', value: `/* !! ${label} */`} : {type: 'html', value: `<!-- !! ${label} -->`}
    ) as RootContent
  }
}

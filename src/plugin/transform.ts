import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {fingerprintOf} from '../markdown/entries/details.js'
import {parseAsSite, readAsSite} from '../markdown/sites/read-as-site.js'
import {checkSize} from '../model/limits.js'
import {lineEndOf, splitBom} from '../model/lines.js'
import type {Parse} from '../model/mdast.js'
import {byPlace, isFailure, toMessage, withPlaceInMessage, type Finding} from '../model/messages.js'
import type {Settings} from '../model/settings.js'
import {unlessFailure} from '../model/try-to.js'
import {planDocument} from '../pipeline/phases.js'
import {changesAnything, reportMarkdown} from '../pipeline/plan-markdown.js'
import {applyToText, applyToTree, type SortedMarkdown} from '../pipeline/sort-markdown.js'
import {addRanges} from '../plan/fixes.js'
import {parsedTrees, parserOf, showsHtmlAsText, sourceWriters, wantsSortedPositions, withText} from './host.js'
import {dropKeptMarkers, dropMarkers} from './keep-markers.js'
import {withoutDisabled, type Severity} from './lint.js'
import {copyPositions, createPointMover, moveMessages, movePositions, replaceBlocks} from './positions.js'
import {matchesSnapshot, takeSnapshot} from './snapshot.js'

/** Sorts a tree in place, and registers a writer of the sorted source in case the processor writes Markdown. Without settings, the file is ignored. */
export function transform(
  processor: Processor,
  tree: Root,
  file: VFile,
  given: Settings | undefined,
  level: Severity
): void {
  // A warning where earlier releases had none would fail `remark --frail`.
  const settings: Settings = {filePath: file.path, ...given, notesHeldEntries: true}
  const original = parsedTrees.get(tree)
  const [bom, source] = splitBom(original?.source ?? String(file))
  const writtenBom = bom || bomOf(file)
  const parser = parserOf(processor)
  const parse = parser && ((text: string): Root => parser(text, withText(file, text)) as Root)
  const isAsParsed = original ? matchesSnapshot(tree, original.snapshot) : undefined

  // Without a snapshot, as when another processor made the tree, only a second parse can tell.
  let fits = isAsParsed
  const fitsSource = (): boolean => (fits ??= !!parse && source !== '' && isSameTree(tree, parse(source)))

  let plan
  try {
    if (given) checkSize(source, settings.maxSize)
    const own = {tree, source: source || undefined, parse}
    plan = given && planDocument(isAsParsed === false ? own : readAsSite(own, settings, fitsSource), settings)
  } catch (error) {
    if (!isFailure(error)) throw error
    const message = withPlaceInMessage(error, file.path)
    file.messages.push(message)
    throw message
  }

  const hasChanges =
    !!plan &&
    (changesAnything(plan) || !!plan.next || (!!settings.fixes && plan.misfiled.length + plan.repeats.length > 0))
  // Where the host has misread a site's lines, its tree cannot be permuted. It gets the tree of the sorted text.
  const isOwnTree = plan?.index.document.tree === tree
  const isMoved = hasChanges && !settings.check
  const renewsPositions = isMoved && !!parse && !!tree.position && source !== '' && wantsSortedPositions(processor)
  const needsText = hasChanges && (!isOwnTree || ((settings.check || renewsPositions) && fitsSource()))
  const written = needsText ? applyToText(plan!) : undefined
  const messages = written && (!isOwnTree || settings.check) ? written.messages : plan ? reportMarkdown(plan) : []
  if (settings.check && settings.fixes) addRanges(messages, source, bom)
  if (isMoved && isOwnTree) applyToTree(plan)
  const parsed = isMoved && written && (isOwnTree ? written.tree : parse!(written.text))
  if (parsed && !isOwnTree) replaceBlocks(tree, source, parsed, written.text)

  const sorted = renewsPositions ? (written ?? sortSource(source, parse, settings)) : undefined
  if (sorted && sorted.text !== source) {
    const move = createPointMover(source, sorted.text, sorted.newLineOf)
    if (parsed && fingerprintOf([tree]) === fingerprintOf([parsed])) copyPositions(tree, parsed)
    else movePositions(tree, move)
    moveMessages(file, move)
    file.value = bom + sorted.text
    parsedTrees.delete(tree)
  }
  const enabled = settings.check ? withoutDisabled(messages, tree) : messages
  let reported = addMessages(file, enabled, level)

  if (showsHtmlAsText(processor)) dropMarkers(tree)
  if (dropKeptMarkers(tree) || settings.output === 'stringify' || isAsParsed === false || !parse) return
  const snapshot = original && !isMoved ? original.snapshot : takeSnapshot(tree)
  sourceWriters.set(tree, () => {
    if (!matchesSnapshot(tree, snapshot) || !fitsSource()) return undefined
    const outcome = isMoved ? (written ?? sortSource(source, parse, settings)) : undefined
    const text = outcome?.text ?? source
    if (outcome) {
      // Moving text can fail where moving nodes cannot.
      const outdated = new Set(reported)
      file.messages = file.messages.filter((message) => !outdated.has(message))
      reported = addMessages(file, outcome.messages, level)
    }
    return writtenBom + text + (text === '' || /[\r\n]/.test(text.at(-1)!) ? '' : lineEndOf(source))
  })
}

/** Sorts the file's own text, for a tree that is no longer the one that it gives. */
function sortSource(source: string, parse: Parse, settings: Settings): SortedMarkdown | undefined {
  // A marker may name something that only the changed tree has.
  return unlessFailure(() => {
    const plan = planDocument(parseAsSite(source, parse, settings), settings)
    return plan && applyToText(plan)
  })
}

function addMessages(file: VFile, findings: readonly Finding[], level: Severity): VFileMessage[] {
  const result = findings.toSorted(byPlace).map((finding) => toMessage(finding, file.path))
  for (const message of result) {
    if (level === 'error' && message.fatal === false) message.fatal = true
    file.messages.push(message)
  }
  return result
}

/** Decoding a file's bytes drops its byte-order mark. */
function bomOf({value}: VFile): string {
  return typeof value !== 'string' && value?.[0] === 0xef && value[1] === 0xbb && value[2] === 0xbf ? '\uFEFF' : ''
}

function isSameTree(one: Root, other: Root): boolean {
  const offsets = (tree: Root): string => JSON.stringify(tree, ['children', 'position', 'start', 'end', 'offset'])
  return fingerprintOf([one]) === fingerprintOf([other]) && offsets(one) === offsets(other)
}

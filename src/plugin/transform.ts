import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {fingerprintOf} from '../markdown/entry-details.js'
import {readAsSite} from '../markdown/sites/read-as-site.js'
import {checkSize} from '../model/limits.js'
import {lineEndOf, splitBom} from '../model/lines.js'
import {finishMessages, isFailure, withPlaceInMessage} from '../model/messages.js'
import type {Settings} from '../model/settings.js'
import {applyToText, applyToTree} from '../pipeline/apply-markdown-plan.js'
import {changesAnything, planDocument} from '../pipeline/plan-markdown.js'
import {parsedTrees, parserOf, sourceWriters} from './host.js'
import {dropKeptMarkers} from './keep-markers.js'
import {withoutDisabled, type Severity} from './lint.js'
import {replaceBlocks} from './replace-blocks.js'
import {matchesSnapshot, takeSnapshot} from './snapshot.js'

/** Sorts a tree in place, and registers a writer of the sorted source in case the processor writes Markdown. */
export function transform(processor: Processor, tree: Root, file: VFile, settings: Settings, level: Severity): void {
  const original = parsedTrees.get(tree)
  const [bom, source] = splitBom(original?.source ?? String(file))
  const parser = parserOf(processor)
  const parse =
    parser && ((text: string): Root => parser(text, new VFile({value: text, history: file.history})) as Root)
  const isAsParsed = original ? matchesSnapshot(tree, original.snapshot) : undefined

  // Without a snapshot, as when another processor made the tree, only a second parse can tell.
  const fitsSource = (): boolean => isAsParsed ?? (!!parse && source !== '' && isSameTree(tree, parse(source)))

  let plan
  try {
    checkSize(source, settings.maxSize)
    const own = {tree, source: source || undefined, parse}
    plan = planDocument(isAsParsed === false ? own : readAsSite(own, settings, fitsSource), settings)
  } catch (error) {
    if (isFailure(error)) file.messages.push(withPlaceInMessage(error, file.path))
    throw error
  }

  const hasChanges = !!plan && (changesAnything(plan) || !!plan.secondPass)
  // Where the host has misread a site's lines, its tree cannot be permuted. It gets the tree of the sorted text.
  const isOwnTree = plan?.document.tree === tree
  const written =
    hasChanges && (!isOwnTree || (settings.check && fitsSource())) ? applyToText(plan!, settings.check) : undefined
  const messages = (written ?? plan)?.messages ?? []
  let reported = addMessages(file, settings.check ? withoutDisabled(messages, tree, source) : messages, level)
  const withOriginalTree = hasChanges && isOwnTree && !settings.check ? applyToTree(plan!) : undefined
  const sorted = written && written.text !== source ? written.text : undefined
  if (sorted !== undefined) replaceBlocks(tree, source, parse!(sorted), sorted)

  if (dropKeptMarkers(tree) || settings.output === 'stringify' || isAsParsed === false || !parse) return
  const snapshot = original && !withOriginalTree && sorted === undefined ? original.snapshot : takeSnapshot(tree)
  sourceWriters.set(tree, () => {
    if (!matchesSnapshot(tree, snapshot)) return undefined
    const outcome = withOriginalTree
      ? withOriginalTree(() => (fitsSource() ? applyToText(plan!) : undefined))
      : (sorted !== undefined || fitsSource()) && {text: sorted ?? source, messages: reported}
    if (!outcome) return undefined
    // Moving text can fail where moving nodes cannot.
    const outdated = new Set(reported)
    file.messages = file.messages.filter((message) => !outdated.has(message))
    reported = addMessages(file, outcome.messages, level)
    const lineEnd = outcome.text === '' || /[\r\n]/.test(outcome.text.at(-1)!) ? '' : lineEndOf(source)
    return (bom || bomOf(file)) + outcome.text + lineEnd
  })
}

function addMessages(file: VFile, messages: readonly VFileMessage[], level: Severity): VFileMessage[] {
  const result = finishMessages(messages, file.path)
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

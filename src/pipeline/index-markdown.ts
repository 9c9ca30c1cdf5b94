// The first stage: all that is read from a document, and all that takes a parser, before anything is planned.
import {markOldEntries} from '../markdown/entries/old-entries.js'
import {findMisfiled} from '../markdown/moves/by-letter.js'
import {indexDocument} from '../markdown/scopes/index-document.js'
import {parseAsSite} from '../markdown/sites/read-as-site.js'
import type {Document, DocumentIndex, MarkdownIndex} from '../markdown/types.js'
import {checkSize} from '../model/limits.js'
import {splitBom} from '../model/lines.js'
import {isMdx, type Settings} from '../model/settings.js'
import {tryTo} from '../model/try-to.js'
import {OptionError} from '../options/value-types.js'
import {checkNesting} from '../parse/guards.js'
import {sortCodeBlocks} from './embedded/code-blocks.js'
import {findFrontMatterMarkers, sortFrontMatter} from './embedded/front-matter.js'
import {indexWithKeepSorted, type RegionBlocks} from './embedded/keep-sorted-regions.js'
import {sortKeepSorted, sortScopedsortRegions} from './embedded/regions.js'
import {applyTextParts, type TextPart} from './embedded/text-parts.js'

/** Returns `undefined` if the document is ignored. No later stage changes the result. */
export function indexMarkdown(
  given: Document,
  settings: Settings,
  phase: MarkdownIndex['phase'] = 'sort'
): MarkdownIndex | undefined {
  const frontMatterMarkers = findFrontMatterMarkers(given, settings)
  const {document, keepSorted} = indexWithKeepSorted({frontMatterMarkers, ...given}, settings)
  if (!document) return undefined
  const earlier = settings.base === undefined ? undefined : indexBase(document, settings)
  if (earlier) markOldEntries(document, earlier)
  const parts = phase === 'sort' ? sortTextParts(document, keepSorted, settings, earlier) : []
  const writesLabels = document.scopes.some((scope) => scope.settings.groups)
  return {
    document,
    settings,
    phase,
    misfiled: findMisfiled(document),
    embedded: applyTextParts(document, parts, !!settings.check),
    isMdx: writesLabels && readsMdx(document)
  }
}

function sortTextParts(
  document: DocumentIndex,
  regions: readonly RegionBlocks[],
  {check = false, fixes}: Settings,
  earlier: DocumentIndex | undefined
): TextPart[] {
  const given = {check, fixes, base: earlier?.source}
  const frontMatter = sortFrontMatter(document, regions, given, earlier)
  // The regions in the front matter are sorted with it.
  const others = regions.filter(({first}) => !frontMatter?.results.length || first > frontMatter.range.last)
  return [
    ...sortCodeBlocks(document, given, earlier),
    ...sortScopedsortRegions(document, given),
    ...(frontMatter ? [frontMatter] : []),
    ...sortKeepSorted(document, others, given)
  ]
}

function readsMdx({parse, markup}: DocumentIndex): boolean {
  return (parse?.('{/**/}').children ?? markup.map(({node}) => node)).some(({type}) => type.startsWith('mdx'))
}

/** The scopes of `base`. Its markers have no say, and a text that cannot be parsed has no entries. */
function indexBase({parse, scopes}: DocumentIndex, {base = '', filePath, maxSize, flavor}: Settings): DocumentIndex {
  if (!parse) throw new OptionError('Option `base` needs a processor with a parser, such as remark-parse')
  const source = splitBom(base)[1]
  const paragraphs = scopes.some(({kind}) => kind === 'paragraph')
  const index = (text: string): DocumentIndex => {
    checkSize(text, maxSize)
    checkNesting(text, isMdx({filePath}))
    return indexDocument(
      parseAsSite(text, parse, {flavor, paragraphs}),
      // With another key than the first column, a row whose first cell is empty is an entry too.
      {target: 'all', tables: {column: 2}, paragraphs, contents: false},
      false
    )!
  }
  return tryTo(() => index(source)) ?? index('')
}

import type {Root} from 'mdast'
import {createRemarkParser, requireFastParser} from '#load'
import {getOrCreate} from '../model/collections.js'
import {tooDeep} from '../model/limits.js'
import {widthOf} from '../model/lines.js'
import {nodesIn, type Parse} from '../model/mdast.js'
import {checkMergeConflict} from '../model/merge-conflict.js'
import {failure} from '../model/messages.js'
import {isMdx, type Settings} from '../model/settings.js'
import {tryTo} from '../model/try-to.js'
import {hasLongScript} from './guards.js'
import {checkMemory} from './memory.js'
import {findDoubtfulBlocks} from './parser-differences.js'
import {reparseStretches} from './reparse-stretches.js'

/** Prices are more common in lists than formulas, and inline math changes no block. */
const math = {singleDollarTextMath: false}

/** `null` if it is not installed, or cannot run here. */
let fastParser: typeof import('satteri') | null | undefined

/** `---` or `+++` on the first line, and again on a later one. */
const closedFrontMatter = /^(---|\+{3})[ \t]*(?=[\r\n])[^]*?[\r\n]\1[ \t]*(?![^\r\n])/
const remarkParsers = new Map<string, Parse>()

function parseWithRemark(text: string, hasMdx: boolean): Root {
  // After an opening fence that is never closed, remark-frontmatter would let no list or quote start.
  const hasFrontMatter = closedFrontMatter.test(text)
  const create = (): Parse => createRemarkParser({math, hasFrontMatter, hasMdx})
  return getOrCreate(remarkParsers, `${hasMdx} ${hasFrontMatter}`, create)(text)
}

/** The same blocks, with only ASCII in their tree. An entity or a part of a tab would give another character. */
function inAscii(text: string): string {
  return text
    .replace(/[^\t-~]|&(?=#?\w+;)/g, 'x')
    .replace(/(?<![^\r\n\t])[^\r\n\t]*\t/g, (part) => part.slice(0, -1).padEnd(widthOf(part)))
}

/** Where the fast parser misreads a closing tag, a character beyond ASCII ends the process. So it gets a trial without any. */
function parseFast(text: string, hasMdx: boolean, satteri: typeof import('satteri')): Root | undefined {
  const parse: Parse = (shown) => (hasMdx ? satteri.mdxToMdast : satteri.markdownToMdast)(shown, {features: {math}})
  const trial = hasMdx && text.includes('</') ? inAscii(text) : text
  return trial === text || findDoubtfulBlocks(parse(trial), trial).length === 0 ? parse(text) : undefined
}

/** Docs sites allow `{#id}` after an MDX heading. It is no expression, so the parser is shown other braces of the same length. */
function hideHeadingIds(text: string): string {
  return text.includes('{#') ? text.replace(/^( {0,3}#{1,6} .*)(?<!\\)\{(#[^\s{}]+)\}(?=[ \t]*$)/gm, '$1⦃$2⦄') : text
}

/** Docusaurus allows HTML comments in MDX. The parser is shown expressions of the same length. */
function hideHtmlComments(text: string, parseMarkdown: Parse): string {
  if (!text.includes('<!--')) return text
  let [shown, at] = ['', 0]
  for (const {position} of nodesIn(parseMarkdown(text)).filter(({type}) => type === 'html')) {
    const [start, end] = [position!.start.offset!, position!.end.offset!]
    const html = text
      .slice(start, end)
      .replace(/<!--((?:(?!<!--)[^])*?)-->/g, (_, inside: string) => `{/* ${inside.replaceAll('*/', '* ')}*/}`)
    shown += text.slice(at, start) + html
    at = end
  }
  return shown + text.slice(at)
}

/** acorn, which reads the JavaScript in MDX, turns some overflows into an error of its own. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.message.includes('Not enough stack space'))
}

export function parserFor(settings: Settings): Parse {
  const hasMdx = isMdx(settings)
  const satteri =
    settings.parser === 'remark' || fastParser === null ? null : (fastParser ??= tryTo(requireFastParser) ?? null)
  return (written) => {
    const text = hasMdx ? hideHtmlComments(hideHeadingIds(written), parserFor({parser: settings.parser})) : written
    const native = hasMdx && hasLongScript(text) ? null : satteri
    if (native) checkMemory(text, 'fast')
    try {
      const tree = native ? parseFast(text, hasMdx, native) : undefined
      const doubtful = tree ? findDoubtfulBlocks(tree, text) : []
      if (tree && doubtful.length === 0) return tree
      if (tree && !hasMdx) {
        checkMemory(text, 'remark')
        const mended = reparseStretches(tree, text, doubtful, (stretch) => parseWithRemark(stretch, false))
        if (mended) return mended
      }
    } catch {
      // Try remark: it decides what is valid, and its errors have a place.
    }
    checkMemory(text, 'remark')
    try {
      return parseWithRemark(text, hasMdx)
    } catch (error) {
      const {reason, line, column, cause} = error as {reason?: string; line?: number; column?: number; cause?: unknown}
      if (isStackOverflow(cause ?? error)) throw tooDeep(line ? {line, column: column ?? 1} : undefined)
      if (reason === undefined) throw error
      const [, namedLine = 1, namedColumn = 1] = /\((\d+):(\d+)-/.exec(reason) ?? []
      const place = {line: line ?? Number(namedLine), column: column ?? Number(namedColumn)}
      // MDX takes `<<<<<<<` for a tag. In a code block, it would not have failed there.
      checkMergeConflict(text, (each) => each !== place.line)
      throw failure('bad-syntax', `This is not valid MDX: ${reason}`, place)
    }
  }
}

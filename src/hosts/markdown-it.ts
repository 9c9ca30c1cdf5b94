// A plugin for markdown-it, which sorts the text before it is parsed.
import {existsSync, readFileSync} from 'node:fs'
import {sortMarkdown, type Options} from '../api.js'
import {optionsFor} from '../node.js'

/** The little that is used of markdown-it, whose types differ from version to version. */
interface MarkdownIt {
  core: {ruler: {before(name: string, ruleName: string, rule: (state: State) => void): void}}
}

interface State {
  src: string
  inlineMode: boolean
  env: unknown
}

/** Where VitePress, VuePress and Eleventy name the file. */
type Environment = {realPath?: string; path?: string; filePath?: string; page?: {inputPath?: string}}

/** Hosts take the front matter off. Returns how many lines it has. */
function countLinesAbove(text: string, path: string | undefined): number {
  const whole = path && existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : ''
  const body = text.replaceAll('\r\n', '\n')
  return whole.endsWith(body) ? whole.slice(0, -body.length).split('\n').length - 1 : 0
}

export default function scopedSort(md: MarkdownIt, options?: Readonly<Options> | null): void {
  md.core.ruler.before('normalize', 'scoped-sort', (state) => {
    const {realPath, path, filePath, page} = (state.env ?? {}) as Environment
    const file = [realPath, path, filePath, page?.inputPath].find((each) => typeof each === 'string')
    const own = !state.inlineMode && optionsFor(file, options, {target: 'marked'})
    if (!own) return
    const {value, messages} = sortMarkdown(state.src, own)
    const problems = messages.filter((each) => each.fatal !== undefined)
    const above = problems.length > 0 ? countLinesAbove(state.src, file) : 0
    for (const {reason, fatal, line = 1, ruleId} of problems) {
      const text = `${reason} (${file ? `${file}:` : 'line '}${line + above}) [${ruleId}]`
      if (fatal) throw new Error(text)
      console.warn(`remark-scoped-sort: ${text}`)
    }
    state.src = value
  })
}

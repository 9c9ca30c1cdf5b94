import {toMessage} from './model/messages.js'
import type {Options} from './model/options.js'
import {validate} from './options/validate.js'
import {run, sortMarkdownSource, sortTextSource, type Result, type SortSource} from './pipeline/run.js'

export type * from './index.js'
export type {Fix, Message} from './model/messages.js'
export type {Result} from './pipeline/run.js'

/** Sorts Markdown, with GFM, front matter and math. A `filePath` that ends in `.mdx` selects MDX. */
export function sortMarkdown(markdown: string, options?: Readonly<Options> | null): Result {
  return sortWith(sortMarkdownSource, markdown, options)
}

/** Sorts text that is not Markdown. `filePath` names its language; without it, the text does. */
export function sortText(text: string, options?: Readonly<Options> | null): Result {
  return sortWith(sortTextSource, text, options)
}

function sortWith(engine: SortSource, text: unknown, options: unknown): Result {
  if (typeof text !== 'string')
    throw new TypeError(`The text to sort must be a string, not ${text instanceof Uint8Array ? 'bytes' : typeof text}`)
  const settings = validate(options)
  const result = run(engine, text, settings)
  return {...result, messages: result.messages.map((finding) => toMessage(finding, settings.filePath))}
}

import type {MarkerReader} from '../marker-reader.js'

export const startWords = 'keep-sorted start'
export const endWords = 'keep-sorted end'

/** For keep-sorted, any line with these words is a marker, in a comment or not. */
export function verbOnLine(line: string): 'start' | 'end' | undefined {
  // The search is quickest for a short text that starts with a rare sign.
  if (!line.includes('-sort')) return undefined
  return line.includes(startWords) ? 'start' : line.includes(endWords) ? 'end' : undefined
}

/** Shows the other dialects where a region lies, so that they leave it alone. `findRegions` reads the options. */
export const readKeepSortedMarker: MarkerReader = (comment) => {
  const verb = /^(?:go\/)?keep-sorted (start|end)/.exec(comment)?.[1] as 'start' | 'end' | undefined
  return verb && {verb, dialect: 'keep-sorted', settings: {}}
}

import type {RegionOptions} from './options.js'

/** Unless `case` is on, turns a text to lower case letter by letter, as Go does. */
export function foldCase(text: string, options: RegionOptions): string {
  return options.case ? text : text.replaceAll('Σ', 'σ').replaceAll('İ', 'i').toLowerCase()
}

/** Returns a function that finds the longest of some prefixes after a text's indentation. */
export function createPrefixFinder(
  prefixes: readonly string[],
  options: RegionOptions
): (text: string) => string | undefined {
  if (prefixes.length === 0) return () => undefined
  const longestFirst = prefixes.toSorted((a, b) => b.length - a.length)
  const folded = longestFirst.map((prefix) => foldCase(prefix, options))
  return (text) => {
    const start = foldCase(text.trimStart(), options)
    return longestFirst[folded.findIndex((prefix) => start.startsWith(prefix))]
  }
}

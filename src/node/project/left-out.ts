// The files that nobody edits by hand, by what their repository says of them.
import {dirname, join} from 'node:path'
import type {Ignore} from 'ignore'
import {memoize} from '../../model/collections.js'
import {createPatterns} from '../folder-filter.js'
import {readIfThere, relativeName} from '../paths.js'

/** `test/cases/a.md` or `pkg/testdata/README.md`, but not `tests/README.md` */
const fixturePath =
  /(?:^|\/)(?:_*(?:(?:test[-_]?)?fixtures?|snapshots?|test[-_]?(?:data|cases|files)|goldens?)_*\/|_*tests?_*\/(?!readme[^/]*$))/i
const vendorPath = /(?:^|\/)(?:vendor|third[-_]?party)\//i
/** `CHANGELOG.md`, `docs/release-notes/1.2.md`, `v1.9-docs/a.md`, `blog/2018-01-10-news.md`, or a numbered record such as `rfcs/0580-names.md` */
const historyPath =
  /(?:^|\/)(?:(?:change[-_]?logs?|changes|history|news|release[-_]?notes?|releases|what'?s[-_]?new)(?:[-_. ][^/]*$|\/)|\d{4}-\w|versioned_docs\/|[^/]*\d\.\d+\.\d[^/]*$|(?:v|version-)?\d+\.\d+[\w.-]*(?:\/|$))/i

export function isHistory(name: string): boolean {
  return historyPath.test(name)
}

interface Exclusion {
  folder: string
  patterns: Ignore
  reason: string
}

/** For each file that can name others: its patterns as in a .gitignore, and what it says of their files. */
const sources: ReadonlyArray<{name: string; says: string; read(lines: string[]): string[]}> = [
  {name: '.gitattributes', says: 'calls it generated or vendored', read: (lines) => lines.flatMap(readAttributes)},
  {name: '.prettierignore', says: 'names it', read: withoutBlankets},
  {name: '.markdownlintignore', says: 'names it', read: withoutBlankets},
  {name: 'Makefile', says: 'builds it', read: (lines) => lines.flatMap(readBuiltFiles)}
]

function readAttributes(line: string): string[] {
  const [, pattern, off, value] =
    /^\s*([^\s#]\S*)\s(?:.*\s)?([-!])?linguist-(?:generated|vendored)(=false)?/.exec(line) ?? []
  return pattern ? [(off || value ? '!' : '') + pattern] : []
}

/** `*.md` only says that a tool is not used on Markdown. */
function withoutBlankets(lines: string[]): string[] {
  return lines.filter((line) => !/^[*/]*\*(?:\.(?:\*|mdx?|markdown|\{.*\}))?\/?\s*$/.test(line))
}

/** The targets of a rule, and the values of a variable such as `GENERATED_DOCS`. A README mostly has only a part built. */
function readBuiltFiles(line: string): string[] {
  const [, targets, values] = /^([^\s#=:][^#=:]*):(?!=)|^\w*GENERATED\w*\s*[:+?]?=(.*)/.exec(line) ?? []
  const names = (targets ?? values ?? '').split(/\s+/)
  return names.filter((name) => /^(?!readme)[\w./-]+\.mdx?$/i.test(name)).map((name) => `/${name.replace(/^\.\//, '')}`)
}

/** Returns a function that tells why a file of a repository is left out of inference. */
export function createLeftOutTest(root: string): (path: string) => string | undefined {
  const exclusionsIn: (folder: string) => Exclusion[] = memoize((folder) => [
    ...(folder === root || dirname(folder) === folder ? [] : exclusionsIn(dirname(folder))),
    ...sources.flatMap(({name, says, read}) => {
      const lines = read(readIfThere(join(folder, name))?.split(/\r?\n/) ?? [])
      if (lines.length === 0) return []
      const patterns = createPatterns().add(lines)
      return {folder, patterns, reason: `${relativeName(root, join(folder, name))} ${says}`}
    })
  ])

  return (path) => {
    const name = relativeName(root, path)
    const named = exclusionsIn(dirname(path)).find(({folder, patterns}) => patterns.ignores(relativeName(folder, path)))
    if (named) return named.reason
    if (fixturePath.test(name)) return 'it is a test fixture'
    return vendorPath.test(name) ? "it is another project's" : undefined
  }
}

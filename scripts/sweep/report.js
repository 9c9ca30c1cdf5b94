import {changedRange, lineEnd, lineStart} from './lines.js'

const outcomes = ['ok', 'refused', 'damaged', 'unsorted']
const maxRefused = 0.02
const maxLines = 24

function withOutcome(results, outcome) {
  return results.filter((result) => result.outcome === outcome)
}

function groupBy(results, keyOf) {
  const groups = new Map()
  for (const result of results) {
    if (!groups.has(keyOf(result))) groups.set(keyOf(result), [])
    groups.get(keyOf(result)).push(result)
  }
  return [...groups]
}

export function hasPassed(results) {
  const [, refused, damaged, unsorted] = outcomes.map((outcome) => withOutcome(results, outcome).length)
  return damaged + unsorted === 0 && refused < results.length * maxRefused
}

export function formatTable(results) {
  const row = (name, cells) => name.padEnd(12) + cells.map((cell) => String(cell).padStart(10)).join('')
  const rows = [...groupBy(results, ({language}) => language), ['total', results]].map(([name, group]) =>
    row(name, [group.length, ...outcomes.map((outcome) => withOutcome(group, outcome).length)])
  )
  return [row('language', ['markers', ...outcomes]), ...rows].join('\n')
}

/** Lists the most common reasons for each failure. For unsorted lists, it lists their kinds. */
export function formatReasons(results) {
  const keyOf = ({outcome, language, kind, reason}) =>
    outcome === 'unsorted' ? `${language} ${kind}` : reason.replace(/`[^`]*`/g, '`…`').replace(/\b\d+\b/g, 'N')
  return outcomes.slice(1).flatMap((outcome) => {
    const groups = groupBy(withOutcome(results, outcome), keyOf).sort(([, a], [, b]) => b.length - a.length)
    const lines = groups.slice(0, 10).map(([key, group]) => `${String(group.length).padStart(6)}  ${key.slice(0, 150)}`)
    return lines.length > 0 ? [`Most often ${outcome}:\n${lines.join('\n')}`] : []
  })
}

/** Quotes the first lines of a text. Of a long text, it leaves out most lines before the first change. */
function quote(text, sign, unchanged) {
  const lines = text.split(/\r?\n/)
  if (lines.length > maxLines && unchanged > 8) lines.splice(3, unchanged - 6, '…')
  const shown = lines.length > maxLines ? [...lines.slice(0, maxLines), '…'] : lines
  return shown.map((line) => `  ${sign} ${line.slice(0, 160)}`).join('\n')
}

function formatExample({outcome, language, kind, reason, path, text, value, marker, at, end}) {
  const changed = value === text ? {from: at, to: end} : changedRange(text, value)
  const from = lineStart(text, Math.min(at, changed.from))
  const to = lineEnd(text, Math.max(end - 1, changed.to - 1))
  const unchanged = text.slice(from, changed.from).split('\n').length - 1
  const before = quote(text.slice(from, at) + marker + text.slice(at, to), '<', unchanged + 1)
  const after =
    value === text ? '  (unchanged)' : quote(value.slice(from, to + value.length - text.length), '>', unchanged)
  const line = text.slice(0, at).split('\n').length
  return `${outcome}: ${language} ${kind}, ${path}:${line}\n  ${reason}\n${before}\n${after}`
}

/** Shows the smallest examples of each failure. Each language and kind of list comes once before any comes again. */
export function formatExamples(results, limit) {
  return outcomes.slice(1).flatMap((outcome) => {
    const bySize = withOutcome(results, outcome).sort((a, b) => a.end - a.at - (b.end - b.at))
    return groupBy(bySize, ({language, kind}) => `${language} ${kind}`)
      .flatMap(([, group]) => group.map((result, rank) => ({result, rank})))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, limit)
      .map(({result}) => formatExample(result))
  })
}

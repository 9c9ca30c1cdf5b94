// Adds rules to the text of a JSON config, and leaves all that it has as it is written.
import {lineEndOf} from '../model/lines.js'

const maxWidth = 100

/** JSON on one line, with spaces where a person would put them. */
function oneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`
  if (typeof value !== 'object' || !value) return JSON.stringify(value)
  return `{${fieldsOf(value).join(', ')}}`
}

function fieldsOf(value: object): string[] {
  return Object.entries(value).map(([name, each]) => `${JSON.stringify(name)}: ${oneLine(each)}`)
}

/** The lines of some rules, with their commas: one for each rule, or for each field of a long one. */
export function formatRules(rules: readonly object[], indent: string): string[] {
  const formatField = ([name, value]: [string, unknown]): string => {
    const [line] = fieldsOf({[name]: value})
    if (line!.length <= maxWidth || !Array.isArray(value)) return indent + line
    return `${indent}"${name}": [\n${value.map((each) => indent + indent + oneLine(each)).join(',\n')}\n${indent}]`
  }
  const format = (rule: object): string =>
    oneLine(rule).length <= maxWidth ? oneLine(rule) : `{\n${Object.entries(rule).map(formatField).join(',\n')}\n}`
  return rules.length > 0 ? rules.map(format).join(',\n').split('\n') : []
}

/** Where the object or the list closes to which some keys lead. */
function findCloser(json: string, keys: readonly string[]): number | undefined {
  const path: Array<string | undefined> = []
  let [key, found]: [string | undefined, number | undefined] = [undefined, undefined]
  for (const {0: token, 1: name, index} of json.matchAll(/("(?:\\.|[^"\\])*")(?=\s*:)|"(?:\\.|[^"\\])*"|[[\]{}]/g)) {
    if (token === '{' || token === '[') path.push(key)
    if (token === '}' || token === ']') {
      if (path.length === keys.length + 1 && keys.every((each, at) => path[at + 1] === each)) found = index
      path.pop()
    }
    key = name && (JSON.parse(name) as string)
  }
  return found
}

/** `keys` lead to the config's object, as `scopedSort` does in a package.json. */
export function addRules(json: string, keys: readonly string[], rules: readonly object[]): string {
  const indent = /^[ \t]+(?=")/m.exec(json)?.[0] ?? '  '
  const list = findCloser(json, [...keys, 'rules'])
  const own = formatRules(rules, indent)
  const asField = own.length > 0 ? ['"rules": [', ...own.map((line) => indent + line), ']'] : ['"rules": []']
  const lines = list === undefined ? asField : own
  if (lines.length === 0) return json

  const closer = list ?? findCloser(json, keys)!
  const before = json.slice(0, closer).trimEnd()
  const margin = lineEndOf(json) + indent.repeat(keys.length + Number(list !== undefined))
  const comma = /[[{]$/.test(before) ? '' : ','
  return before + comma + lines.map((line) => margin + indent + line).join('') + margin + json.slice(closer)
}

import {foldCase} from '../model/normalize.js'
import type {Matcher} from '../model/settings.js'
import {nearest} from './suggest.js'

export type JsonSchema = Record<string, unknown>

/** Where a value stands, and what it may use. */
export interface Origin {
  /** The option's full name, such as `tables.thenBy[0].by`. */
  path: string
  /** The custom comparators that are in reach. */
  comparators: readonly string[]
  compile: (source: string, flags: string) => RegExp
}

/** All that is known about one type of value. Validation, flags, markers and the JSON Schema derive from it. */
export interface ValueType<T> {
  /** Completes "expected …". */
  allowed: string
  /** Stands for the value in `--help`. */
  placeholder: string
  json: JsonSchema
  /** The fixed words among its values. */
  words: readonly string[]
  /** The value's settled form, or `undefined` where it is not of this type. */
  read(value: unknown, origin: Origin): T | undefined
  /** The value that a flag or marker means by this text. */
  fromText(text: string): unknown
}

/** The caller's mistake, as opposed to a `TypeError` that is ours. */
export class OptionError extends TypeError {}

export function readValue<T>(type: ValueType<T>, value: unknown, origin: Origin): T {
  const result = type.read(value, origin)
  if (result !== undefined) return result
  const guess = typeof value === 'string' && type.words.length > 2 && nearest(value, type.words)
  const hint = guess ? `. Did you mean \`${guess}\`?` : ''
  throw new OptionError(`Option \`${origin.path}\` cannot be ${show(value)}: expected ${type.allowed}${hint}`)
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'string' && (typeof value !== 'object' || value instanceof RegExp)) return String(value)
  try {
    const json = JSON.stringify(value)
    return json.length > 80 ? `${json.slice(0, 79)}…` : json
  } catch {
    return 'this object'
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp)
}

/** JSON where the text is JSON, else the text, which validation then shows in its error. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

export function define<T>(type: Omit<ValueType<T>, 'words' | 'fromText'> & Partial<ValueType<T>>): ValueType<T> {
  return {words: [], fromText: (text) => text, ...type}
}

export const boolean = define<boolean>({
  allowed: 'true or false',
  placeholder: '',
  json: {type: 'boolean'},
  words: ['true', 'false'],
  read: (value) => (typeof value === 'boolean' ? value : undefined),
  fromText: parseJson
})

export const text = define<string>({
  allowed: 'a text that is not empty',
  placeholder: 'text',
  json: {type: 'string', minLength: 1},
  read: (value) => (typeof value === 'string' && value !== '' ? value : undefined)
})

/** Text in which a flag or marker can write `\n` and `\t`. */
export const spacing = define<string>({
  allowed: 'a text',
  placeholder: 'text',
  json: {type: 'string'},
  read: (value) => (typeof value === 'string' ? value : undefined),
  fromText: (typed) => typed.replaceAll('\\n', '\n').replaceAll('\\t', '\t')
})

export const number = define<number>({
  allowed: 'a number',
  placeholder: 'n',
  json: {type: 'number'},
  read: (value) => (typeof value === 'number' && Number.isFinite(value) ? value : undefined),
  fromText: parseJson
})

export function integer(minimum: number, maximum?: number): ValueType<number> {
  return define({
    allowed: `a whole number from ${minimum}${maximum ? ` to ${maximum}` : ''}`,
    placeholder: 'n',
    json: {type: 'integer', minimum, maximum},
    read: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= minimum && value <= (maximum ?? Infinity)
        ? value
        : undefined,
    fromText: parseJson
  })
}

export function word<const T extends string>(...words: T[]): ValueType<T> {
  return define({
    allowed: words
      .map((each) => `"${each}"`)
      .join(', ')
      .replace(/, (?=[^,]*$)/, ' or '),
    placeholder: words.join('|'),
    json: {enum: words},
    words,
    read: (value) => words.find((each) => each === value)
  })
}

export function either<A, B>(first: ValueType<A>, second: ValueType<B>): ValueType<A | B> {
  return {
    allowed: `${first.allowed}, or ${second.allowed}`,
    placeholder: [first.placeholder, second.placeholder].filter(Boolean).join('|'),
    json: {anyOf: [first.json, second.json]},
    words: [...first.words, ...second.words],
    read: (value, origin) => first.read(value, origin) ?? second.read(value, origin),
    fromText(typed) {
      const value = first.fromText(typed)
      return typeof value === first.json.type || (first.json.type === 'integer' && typeof value === 'number')
        ? value
        : second.fromText(typed)
    }
  }
}

/** A narrower or converted form of a type. */
export function refine<A, B>(
  type: ValueType<A>,
  convert: (value: A, origin: Origin) => B | undefined,
  changes: Partial<Omit<ValueType<B>, 'read'>> = {}
): ValueType<B> {
  return {
    ...type,
    ...changes,
    read(value, origin) {
      const result = type.read(value, origin)
      return result === undefined ? undefined : convert(result, origin)
    }
  }
}

export function list<T>(item: ValueType<T>): ValueType<T[]> {
  return define({
    allowed: `a list, each ${item.allowed}`,
    placeholder: item.placeholder === 'json' ? 'json' : `${item.placeholder},…`,
    json: {type: 'array', items: item.json},
    read: (value, origin) =>
      Array.isArray(value)
        ? Array.from(value, (each, index) => readValue(item, each, {...origin, path: `${origin.path}[${index}]`}))
        : undefined,
    fromText(typed) {
      const json = parseJson(typed)
      if (Array.isArray(json)) return json
      if (item.placeholder === 'json') return isRecord(json) ? [json] : typed
      // A comma inside /a{1,2}/ separates nothing.
      return (typed.match(/\/(?:\\.|[^\\/])+\/[a-z]*(?=,|$)|[^,]+/g) ?? []).map(item.fromText)
    }
  })
}

const regexLiteral = /^\/(.+)\/([dgimsuvy]*)$/s

function toRegExp(value: RegExp | string, {path, compile}: Origin): RegExp {
  const [, source = String(value), flags = ''] =
    typeof value === 'string' ? (regexLiteral.exec(value.normalize()) ?? []) : ['', value.source, value.flags]
  try {
    // With g or y, a test would depend on the one before it.
    return compile(source, flags.replace(/[gyd]/g, ''))
  } catch (error) {
    throw new OptionError(`Option \`${path}\` cannot be ${show(value)}: ${(error as Error).message}`)
  }
}

export const regex = define<RegExp>({
  allowed: 'a regular expression',
  placeholder: 'regex',
  json: text.json,
  read: (value, origin) =>
    value instanceof RegExp || text.read(value, origin) ? toRegExp(value as RegExp | string, origin) : undefined
})

export const textOrRegex = define<RegExp | string>({
  allowed: 'a text or a /regular expression/',
  placeholder: 'text|/regex/',
  json: text.json,
  read: (value, origin) =>
    typeof value === 'string' && !regexLiteral.test(value) ? text.read(value, origin) : regex.read(value, origin),
  fromText: (typed) => (regexLiteral.test(typed) ? typed : spacing.fromText(typed))
})

const alternative = refine(textOrRegex, (value) => (typeof value === 'string' ? foldCase(value) : value), {
  fromText: (typed) => typed
})
const alternatives = list(alternative)

export const pattern = define<Matcher>({
  allowed: 'a text, a /regular expression/ or a list of those',
  placeholder: 'pattern',
  json: {anyOf: [alternative.json, alternatives.json]},
  read(value, origin) {
    const single = alternative.read(value, origin)
    return single === undefined ? alternatives.read(value, origin) : [single]
  },
  fromText(typed) {
    const parts = alternatives.fromText(typed) as unknown[]
    if (typed.startsWith('[') && Array.isArray(parseJson(typed))) return parts
    if (parts.length < 2) return typed
    // "Tips, tricks" may be two headings or one.
    return typed.startsWith('/') ? parts : [...parts, typed]
  }
})

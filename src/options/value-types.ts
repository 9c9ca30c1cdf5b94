import {foldCase} from '../model/normalize.js'
import type {Matcher} from '../model/settings.js'
import {tryTo} from '../model/try-to.js'
import {didYouMean, nearest} from './suggest.js'

export type JsonSchema = Record<string, unknown>

/** Where a value stands, and what it may use. */
export interface ValueContext {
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
  /** Returns the validated form of the value, or `undefined` if it is not of this type. */
  read(value: unknown, context: ValueContext): T | undefined
  /** The value that a flag or marker means by this text. */
  fromText(text: string): unknown
}

/** The caller's mistake, as opposed to a `TypeError` that is ours. */
export class OptionError extends TypeError {}

/** `allowed` completes "expected …", and is shown where no name is near enough to suggest. */
export function unknownName(kind: string, name: string, guess: string | undefined, allowed: string): OptionError {
  return new OptionError(`Unknown ${kind} \`${name}\`${didYouMean(guess) || `: expected ${allowed}`}`)
}

export function readValue<T>(type: ValueType<T>, value: unknown, context: ValueContext): T {
  const result = type.read(value, context)
  if (result !== undefined) return result
  const hint = typeof value === 'string' && type.words.length > 2 ? didYouMean(nearest(value, type.words)) : ''
  throw new OptionError(`Option \`${context.path}\` cannot be ${showValue(value)}: expected ${type.allowed}${hint}`)
}

function showValue(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'string' && (typeof value !== 'object' || value instanceof RegExp)) return String(value)
  const json = tryTo(() => JSON.stringify(value)) ?? 'this object'
  return json.length > 80 ? `${json.slice(0, 79)}…` : json
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp)
}

/** Parses JSON. Returns other text unchanged, so that validation can show it in its error. */
export function parseJson(text: string): unknown {
  return (tryTo((): unknown[] => [JSON.parse(text)]) ?? [text])[0]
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

export const anyText = define<string>({
  allowed: 'a text',
  placeholder: 'text',
  json: {type: 'string'},
  read: (value) => (typeof value === 'string' ? value : undefined)
})

export const text = refine(anyText, (value) => value || undefined, {
  allowed: 'a text that is not empty',
  json: {type: 'string', minLength: 1}
})

/** Text in which a flag or marker can write `\n` and `\t`. */
export const spacing: ValueType<string> = {
  ...anyText,
  fromText: (typed) => typed.replaceAll('\\n', '\n').replaceAll('\\t', '\t')
}

export const number = define<number>({
  allowed: 'a number',
  placeholder: 'n',
  json: {type: 'number'},
  read: (value) => (typeof value === 'number' && Number.isFinite(value) ? value : undefined),
  fromText: parseJson
})

export function integer(minimum: number, maximum?: number): ValueType<number> {
  const isInRange = (value: number): boolean => value >= minimum && value <= (maximum ?? Infinity)
  return refine(number, (value) => (Number.isInteger(value) && isInRange(value) ? value : undefined), {
    allowed: `a whole number from ${minimum}${maximum ? ` to ${maximum}` : ''}`,
    json: {type: 'integer', minimum, maximum}
  })
}

export function word<const T extends string>(...words: T[]): ValueType<T> {
  const quoted = words.map((each) => `"${each}"`)
  return define({
    allowed: quoted.join(', ').replace(/, (?=[^,]*$)/, ' or '),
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
    read: (value, context) => first.read(value, context) ?? second.read(value, context),
    fromText(typed) {
      const value = first.fromText(typed)
      const isFirst = typeof value === (first.json.type === 'integer' ? 'number' : first.json.type)
      return isFirst ? value : second.fromText(typed)
    }
  }
}

/** A narrower or converted form of a type. */
export function refine<A, B>(
  type: ValueType<A>,
  convert: (value: A, context: ValueContext) => B | undefined,
  changes: Partial<Omit<ValueType<B>, 'read'>> = {}
): ValueType<B> {
  return {
    ...type,
    ...changes,
    read(value, context) {
      const result = type.read(value, context)
      return result === undefined ? undefined : convert(result, context)
    }
  }
}

export function list<T>(item: ValueType<T>): ValueType<T[]> {
  return define({
    allowed: `a list, each ${item.allowed}`,
    placeholder: item.placeholder === 'json' ? 'json' : `${item.placeholder},…`,
    json: {type: 'array', items: item.json},
    read: (value, context) =>
      Array.isArray(value)
        ? Array.from(value, (each, index) => readValue(item, each, {...context, path: `${context.path}[${index}]`}))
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

function isRegex(value: unknown): value is RegExp | string {
  return value instanceof RegExp || (typeof value === 'string' && regexLiteral.test(value))
}

function toRegExp(value: RegExp | string, {path, compile}: ValueContext, dropped = /[gyd]/g): RegExp {
  const [, source = String(value), flags = ''] =
    typeof value === 'string' ? (regexLiteral.exec(value.normalize()) ?? []) : ['', value.source, value.flags]
  try {
    // With g or y, a test would depend on the one before it.
    return compile(source, flags.replace(dropped, ''))
  } catch (error) {
    throw new OptionError(`Option \`${path}\` cannot be ${showValue(value)}: ${(error as Error).message}`)
  }
}

export const regex = define<RegExp>({
  allowed: 'a regular expression',
  placeholder: 'regex',
  json: text.json,
  read: (value, context) =>
    value instanceof RegExp || text.read(value, context) ? toRegExp(value as RegExp | string, context) : undefined
})

export const textOrRegex = define<RegExp | string>({
  allowed: 'a text or a /regular expression/',
  placeholder: 'text|/regex/',
  json: text.json,
  read: (value, context) => (isRegex(value) ? toRegExp(value, context) : text.read(value, context)),
  fromText: (typed) => (isRegex(typed) ? typed : spacing.fromText(typed))
})

const patternPart = refine(textOrRegex, (value) => (typeof value === 'string' ? foldCase(value) : value), {
  fromText: (typed) => typed
})
const patternParts = list(patternPart)

export const pattern = refine(either(patternPart, patternParts), (value): Matcher => [value].flat(), {
  allowed: 'a text, a /regular expression/ or a list of those',
  placeholder: 'pattern',
  fromText(typed) {
    const parts = patternParts.fromText(typed) as unknown[]
    if (typed.startsWith('[') && Array.isArray(parseJson(typed))) return parts
    if (parts.length < 2) return typed
    // "Tips, tricks" may be two headings or one.
    return typed.startsWith('/') ? parts : [...parts, typed]
  }
})

export const replacement = define<readonly [RegExp | string, string]>({
  allowed: 'a pair [pattern, text]',
  placeholder: 'json',
  json: {type: 'array', items: [text.json, anyText.json], minItems: 2, maxItems: 2},
  read(value, context) {
    const [pattern, by, ...rest] = Array.isArray(value) ? (value as unknown[]) : []
    if (typeof by !== 'string' || rest.length > 0) return undefined
    const found = isRegex(pattern) ? toRegExp(pattern, context, /[yd]/g) : text.read(pattern, context)?.normalize()
    return found ? [found, by] : undefined
  }
})

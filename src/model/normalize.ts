const beyondAscii = /[^\t-\r -~]/
/** Soft hyphens, zero-width spaces and direction marks. Joiners stay: they change how a word is read. */
const invisible = /[\u00AD\u061C\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g
const otherSpace = /[\xA0\u1680\u2000-\u200A\u202F\u205F\u3000]/g

/** Text without the differences that a reader cannot see. */
export function normalizeUnicode(text: string): string {
  if (!beyondAscii.test(text)) return text
  return text.replace(invisible, '').replace(otherSpace, ' ').normalize()
}

/** Clean text on one line, with single spaces. */
export function normalizeSpaces(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.trim()
  // Single spaces are left alone, since replacing each is most of the cost.
  return normalizeUnicode(text)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
}

/** The form in which two texts are equal with case ignored. */
export function foldCase(text: string): string {
  const lower = normalizeSpaces(text).toLowerCase()
  return beyondAscii.test(lower) ? lower.normalize('NFKC').toUpperCase().toLowerCase() : lower
}

/** Text with the digits of every script, and full-width and typographic signs, as ASCII. */
export function asciiDigits(text: string): string {
  if (!beyondAscii.test(text)) return text
  return text
    .replace(/[\uFF01-\uFF5E\uFFE0-\uFFE6]/g, (character) => character.normalize('NFKC'))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replaceAll('\u066B', '.')
    .replace(/[\u066C\u2019]/g, "'")
    .replace(/[^\P{Nd}0-9]/gu, digitValue)
}

/** Unicode lays out each script's digits from zero to nine, in runs of ten. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!
  let zero = code
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}

/** Punctuation and emoji: pictures, keycaps, and GitHub's `:shortcodes:`. */
const decoration = /^(?:\d\uFE0F?\u20E3|:[a-z\d_+-]+:(?= )|[^\p{L}\p{N}]|\p{Extended_Pictographic})+/u

/** How much decoration opens the text. */
export function decorationLength(text: string): number {
  const code = text.charCodeAt(0) | 32
  return code >= 97 && code <= 122 ? 0 : (decoration.exec(text)?.[0].length ?? 0)
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}

/** Every match. The pattern keeps its class, so that one from a marker stays bounded. */
export function findAll(pattern: RegExp, text: string, flags = ''): RegExpExecArray[] {
  const Pattern = pattern.constructor as RegExpConstructor
  return [...text.matchAll(new Pattern(pattern, [...new Set(`${pattern.flags}${flags}g`)].join('')))]
}

/** Printable ASCII but for letters and digits, as English collation orders it. */
const symbols = ' _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$'
const weights = Uint8Array.from({length: 128}, (_, code) => symbols.indexOf(String.fromCharCode(code)) + 1 || code | 32)

/** The length of a number must fit a character of seven bits. */
const unsupported = /[^ -~]|\d{120}/

export function hasAsciiKey(text: string): boolean {
  return text.length < 10_000 && !unsupported.test(text)
}

/**
 * A key for plain text that `<` orders just as the default collator orders the text, several times faster.
 * A number becomes a prefix that sorts between punctuation and letters, its length and its digits.
 */
export function plainKey(text: string): string {
  const codes: number[] = []
  for (let at = 0; at < text.length;) {
    let end = at
    while (isDigit(text.charCodeAt(end))) end++
    if (end === at) codes.push(weights[text.charCodeAt(at++)]!)
    while (at < end - 1 && text[at] === '0') at++
    if (end > at) codes.push(48, end - at)
    while (at < end) codes.push(text.charCodeAt(at++))
  }
  return String.fromCharCode(...codes)
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

/** The first seven characters of a key, as one number in the same order. */
export function leadOf(key: string): number {
  let lead = 0
  for (let at = 0; at < 7; at++) lead = lead * 128 + (at < key.length ? key.charCodeAt(at) : 0)
  return lead
}

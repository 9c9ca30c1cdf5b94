import {isUtf8} from 'node:buffer'
import {createRequire} from 'node:module'
import {splitLines} from '../model/lines.js'
import {failure, warning, type Finding} from '../model/messages.js'
import {UsageError} from './errors.js'

/** A file's text, and the way back to its bytes. */
export interface Decoded {
  text: string
  encode(text: string): Buffer
  messages: Finding[]
}

interface Codec {
  name: string
  decode(bytes: Buffer): string
  encode(text: string): Buffer
}

const iconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite')

const utf8: Codec = {name: 'UTF-8', decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text)}

function codecFor(name: string): Codec {
  if (/^utf-?8$/i.test(name)) return utf8
  if (/^(?:windows-?|cp)1252$/i.test(name)) return windows1252()
  // Without a byte-order mark, plain "utf-16" would gain one.
  const exact = name.replace(/^(utf-?(?:16|32))$/i, '$1le')
  return {
    name,
    decode: (bytes) => iconv().decode(bytes, exact, {stripBOM: false}),
    encode: (text) => iconv().encode(text, exact)
  }
}

/** With a character for each of the five bytes that the code page leaves out, so that any file comes back whole. */
function windows1252(): Codec {
  const bytes = Buffer.from(Array.from({length: 256}, (_, byte) => byte))
  const table = [...iconv().decode(bytes, 'windows-1252')].map((character, byte) =>
    character === '\uFFFD' ? String.fromCharCode(byte) : character
  )
  const back = new Map(table.map((character, byte) => [character, String.fromCharCode(byte)]))
  const toLatin1 = (text: string): string => text.replace(/[\x80-\x9F\u0100-\uFFFF]/g, (each) => back.get(each) ?? '?')
  return {
    name: 'Windows-1252',
    decode: (given) => given.toString('latin1').replace(/[\x80-\x9F]/g, (character) => table[character.charCodeAt(0)]!),
    encode: (text) => Buffer.from(toLatin1(text), 'latin1')
  }
}

export function checkEncoding(name: string): void {
  if (iconv().encodingExists(name) && !/^(?:base64|hex)$/i.test(name)) return
  throw new UsageError(`Unknown encoding \`${name}\`. Names such as windows-1251, shift_jis and utf-16le work`)
}

const boms = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE']
] as const

/** Without a BOM, UTF-16 shows in its spaces, signs and line ends, which have a zero byte on one side. */
function guessUtf16(bytes: Buffer): string | undefined {
  if (!bytes.includes(0) || bytes.length % 2 === 1) return undefined
  const counts = [0, 0]
  for (let at = 0; at < Math.min(bytes.length, 8192); at++) {
    const other = bytes[at ^ 1]!
    if (bytes[at] === 0 && (other === 10 || other === 13 || (other >= 32 && other < 48))) counts[at % 2]!++
  }
  const [even = 0, odd = 0] = counts
  if (Math.max(even, odd) * 400 < Math.min(bytes.length, 8192)) return undefined
  return odd > even * 4 ? 'UTF-16LE' : even > odd * 4 ? 'UTF-16BE' : undefined
}

const binaryReason = 'This is a binary file, not text'

export function isBinary({reason}: Finding): boolean {
  return reason === binaryReason
}

/** A byte-order mark decides, then `encoding`, then the bytes themselves. */
export function decode(fileBytes: Buffer, encoding?: string): Decoded {
  const start = fileBytes.toString('hex', 0, 4)
  const [hex = '', bomEncoding] = boms.find(([each]) => start.startsWith(each)) ?? []
  const bom = fileBytes.subarray(0, hex.length / 2)
  const bytes = fileBytes.subarray(bom.length)
  const guessed = (bomEncoding ?? encoding) ? undefined : guessUtf16(bytes)
  let codec = codecFor(bomEncoding ?? encoding ?? guessed ?? 'UTF-8')
  const messages: Finding[] = []

  const isLegacy = codec === utf8 && !encoding && !isUtf8(bytes)
  if (isLegacy) {
    const reason =
      'This is not valid UTF-8, so it is read as Windows-1252 and every byte is kept. If it is something else, name that with --encoding'
    messages.push(warning('encoding', reason, firstDifference(bytes, codec)))
    codec = windows1252()
  }
  const text = codec.decode(bytes)
  // eslint-disable-next-line no-control-regex -- no text holds these
  if (text.includes('\0') || ((isLegacy || guessed) && /[\x01-\x08\x0E-\x19]/.test(text)))
    throw failure('file', binaryReason)
  if (!(codec === utf8 ? isUtf8(bytes) : codec.encode(text).equals(bytes))) {
    const reason = `This is not valid ${codec.name}, so bytes would be lost${bomEncoding ? '' : '. Name its encoding with --encoding'}`
    throw failure('encoding', reason, firstDifference(bytes, codec))
  }

  function encode(sorted: string): Buffer {
    const result = codec.encode(sorted)
    if (codec !== utf8 && codec.decode(result) !== sorted)
      throw failure('encoding', `A label or joiner has a character that ${codec.name} lacks`)
    return bom.length > 0 ? Buffer.concat([bom, result]) : result
  }
  return {text, encode, messages}
}

function firstDifference(bytes: Buffer, codec: Codec): {line: number; column: number} {
  const again = codec.encode(codec.decode(bytes))
  const offset = bytes.findIndex((byte, at) => byte !== again[at])
  const {texts} = splitLines(codec.decode(bytes.subarray(0, Math.max(0, offset))))
  return {line: texts.length, column: texts.at(-1)!.length + 1}
}

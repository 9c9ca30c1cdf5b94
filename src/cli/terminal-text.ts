// Colours and escapes for what a terminal shows.
import {withLineFeeds} from '../model/lines.js'
import type {Stream, Terminal} from './terminal.js'

const colours = {red: 31, green: 32, yellow: 33, cyan: 36, dim: 2} as const
export type Paint = (colour: keyof typeof colours, text: string) => string

export function painterFor(stream: Stream, {env}: Terminal): Paint {
  const isOn = stream.isTTY && !env.NO_COLOR && env.TERM !== 'dumb'
  return (colour, text) => (isOn ? `\u001B[${colours[colour]}m${text}\u001B[0m` : text)
}

function escapeUnit(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Escapes control characters, line ends and direction overrides, so that they cannot affect a terminal. */
export function escapeLine(text: string): string {
  // The class lists all other characters, since `\p{Cc}` is slow to compile.
  return text.replace(/[^ -~\xA0-\u2027\u202F-\u2065\u206A-\uFFFF]/g, escapeUnit)
}

/** A whole text for a stream. A terminal is shown its control characters; a pipe gets them as they are. */
export function escapeForStream(text: string, stream: Stream): string {
  return stream.isTTY ? withLineFeeds(text).replace(/[^\P{Cc}\t\n]/gu, escapeUnit) : text
}

/** `1 file` or `2 files` */
export function counted(number: number, noun: string, plural = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`
}

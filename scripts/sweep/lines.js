export function lineStart(text, offset) {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1
}

export function lineEnd(text, offset) {
  const end = text.indexOf('\n', offset)
  return end === -1 ? text.length : end
}

export function startsLine(text, offset) {
  return text.slice(lineStart(text, offset), offset).trim() === ''
}

/** Returns the range of `before` that differs from `after`. */
export function changedRange(before, after) {
  const shorter = Math.min(before.length, after.length)
  let from = 0
  let tail = 0
  while (from < shorter && before[from] === after[from]) from++
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return {from, to: before.length - tail}
}

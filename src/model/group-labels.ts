/** The label that the inside of a comment spells, if any. */
export function readGroupLabel(comment: string): string | undefined {
  return /^\s*!! (.*\S)\s*$/.exec(comment)?.[1]
}

/** A label as it is written: on one line, and unable to close a comment of any syntax. */
export function safeLabel(label: string): string {
  return label
    .replace(/\s+/g, ' ')
    .replace(/(?<=--!?)(?=>)|(?<=\*)(?=[/)])|(?<=\/)(?=\*)|(?<=\?)(?=>)|(?<=\\)(?=u)/g, ' ')
    .replace(/[\\ ]+$/, '')
    .trim()
}

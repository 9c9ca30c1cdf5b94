/** The words of a marker that set some options, such as `by=date reverse`. */
export function writeOptions(options: Readonly<Record<string, unknown>>): string {
  return Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (value === true ? name : `${name}=${writeValue(value)}`))
    .join(' ')
}

/** `date`, `2` or `pt-BR` */
const plainWord = /^[\p{L}\p{N}_.]+(?:-[\p{L}\p{N}_.]+)*$/u

const isPlain = (value: unknown): boolean => typeof value !== 'object' && plainWord.test(String(value))

function writeValue(value: unknown): string {
  if (isPlain(value)) return String(value)
  if (typeof value === 'string' || value instanceof RegExp) return `"${String(value).replaceAll('"', '\\"')}"`
  if (Array.isArray(value)) {
    const items = value.map((item: unknown): unknown => (Array.isArray(item) && item.length === 1 ? item[0] : item))
    if (items.length > 0 && items.every(isPlain)) return items.join(',')
  }
  const json = JSON.stringify(value, (_, each: unknown) => {
    if (typeof each === 'function') throw new TypeError('A marker cannot hold a function')
    return each instanceof RegExp ? String(each) : each
  })
  // These would end the quote or the comment.
  return `'${json.replace(/'|(?<=--)>|(?<=\*)\//g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`)}'`
}

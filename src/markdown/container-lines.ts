// The containers of docs sites, which a parser without their extension reads as text: `:::tip`, `{% if %}`, `{{< tabs >}}`.
import type {HtmlToken} from './html.js'

export function mayHoldContainerLines(text: string): boolean {
  return /:::|\{%|\{\{[<%]/.test(text)
}

/** `:::tip`, `{% endif %}` or `{{< /tabs >}}` */
const containerLine = /^(?::{3,}[ \t]*(\S)?.*|\{%-?\s*(end)?(\w+).*%\}|\{\{[<%]\s*(\/)?([\w-]+).*[>%]\}\})[ \t]*$/gm

/** The lines of a text that open or close one. */
export function readContainerLines(text: string): HtmlToken[] {
  return Array.from(
    text.matchAll(containerLine),
    ({0: line, 1: title, 2: end, 3: tag, 4: slash, 5: shortcode, index}) => {
      const closes = line[0] === ':' ? title === undefined : !!(end ?? slash)
      return {
        kind: closes ? 'close' : 'open',
        value: tag ? `{%${tag}` : shortcode ? `{{${shortcode}` : ':::',
        start: index,
        end: index + line.length
      }
    }
  )
}

/** The last line of a text, if it is meant to end a block: one of those, `$$`, or a list's attributes. */
export function closerIn(text: string): string | undefined {
  return /[\r\n](:{3,}|\$\$|\{:.*\}|\{%-?\s*(?:end|els).*%\}|\{\{[<%]\s*\/.*\}\})$/.exec(text.slice(-200))?.[1]
}

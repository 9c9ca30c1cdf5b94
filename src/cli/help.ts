import {isSwitch} from '../options/assign.js'
import type {AnyFields} from '../options/record.js'
import {choiceFields, groupingFields, keyFields, kindFields, runFields, textFields} from '../options/schema.js'
import {commandFields, toFlag} from './flags.js'

function list(title: string, fields: AnyFields): string {
  const rows = Object.entries(fields).map(([name, field]) => {
    const {placeholder} = field.type
    const value =
      !placeholder || Object.hasOwn(kindFields, name) ? '' : isSwitch(field) ? `[=${placeholder}]` : ` <${placeholder}>`
    const head = `  ${toFlag(name)}${value}`
    return `${head.length > 31 ? `${head}\n${' '.repeat(32)}` : head.padEnd(32)}${field.help}`
  })
  return `${title}\n${rows.join('\n')}`
}

export function helpText(): string {
  const {comparators, ...keys} = keyFields
  const {target, parser, maxSize} = runFields
  const names = keys.by.type.words.join(', ').replace(/(.{1,90})(?: |$)/g, '  $1\n')
  return `Sort Markdown lists, sections and tables. Only the order changes.

Usage: scoped-sort [flags] [file | folder | glob]...

Standard input, or one file, goes to standard output. A folder stands for its .md, .markdown and .mdx
files, less node_modules and what git ignores. In any other file only marked regions are sorted.

Examples
  scoped-sort README.md                      print it sorted
  scoped-sort --diff README.md               see what would move
  scoped-sort --write --no-sections docs     sort the lists in a folder
  scoped-sort --check .                      fail if anything is out of order
  scoped-sort --no-lists --levels 2 --by semver --reverse --first Unreleased CHANGELOG.md
  scoped-sort --tables.column Price --tables.by price prices.md

${list('The run', {...commandFields, target, parser, maxSize})}

${list('Kinds of scope (--no-lists turns one off; --lists.reverse sets an option for it alone)', kindFields)}

${list('Which entries', choiceFields)}

${list('Their order', {...keys, ...groupingFields})}

${list('Plain text', textFields)}

Comparators
${names}
Exit code: 0; 1 when --check finds disorder; 2 for an error.
`
}

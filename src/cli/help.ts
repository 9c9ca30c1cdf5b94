import {isValueOptional, toFlag} from '../options/assign.js'
import {descriptions} from '../options/descriptions.js'
import {groupingFields, keyFields, kindFields, runFields, selectionFields, textFields} from '../options/schema.js'
import type {ValueType} from '../options/value-types.js'
import {commandFields} from './flags.js'

function formatSection(title: string, fields: Record<string, ValueType<unknown> & {help?: string}>): string {
  const rows = Object.entries(fields).map(([name, field]) => {
    const {placeholder, help = descriptions[name]} = field
    const value = isValueOptional(field) ? `[=${placeholder}]` : ` <${placeholder}>`
    const head = `  ${toFlag(name)}${placeholder && !Object.hasOwn(kindFields, name) ? value : ''}`
    return `${head.length > 31 ? `${head}\n${' '.repeat(32)}` : head.padEnd(32)}${help}`
  })
  return `${title}\n${rows.join('\n')}`
}

export function helpText(): string {
  const {comparators, ...keys} = keyFields
  const {fixes, target, rules, flavor, relink, parser, maxSize} = runFields
  const names = keys.by.words.join(', ').replace(/(.{1,90})(?: |$)/g, '  $1\n')
  return `Sort Markdown lists, sections and tables. Only the order changes.

Usage: scoped-sort [flags] [file | folder | glob]...

Standard input, or one file, goes to standard output. A folder stands for its .md, .markdown and .mdx
files, less node_modules and what git ignores. In any other file only marked regions are sorted.

Examples
  scoped-sort --init                         make rules of what a project keeps in order
  scoped-sort --check --target kept .        check that without a config
  scoped-sort --check --since main .         check only the entries that a branch adds
  scoped-sort --explain --target kept .      see what is sorted, and why
  scoped-sort README.md                      print it sorted
  scoped-sort --diff README.md               see what would move
  scoped-sort --write --no-sections docs     sort the lists in a folder
  scoped-sort --check .                      fail if anything is out of order
  scoped-sort --no-lists --levels 2 --by semver --reverse --first Unreleased CHANGELOG.md
  scoped-sort --tables.column Price --tables.by price prices.md

${formatSection('The run', {...commandFields, fixes, target, rules, flavor, relink, parser, maxSize})}

${formatSection('Kinds of scope (--no-lists turns one off; --lists.reverse sets an option for it alone)', kindFields)}

${formatSection('Which entries', selectionFields)}

${formatSection('Their order', {...keys, ...groupingFields})}

${formatSection('Plain text', textFields)}

Comparators
${names}
Exit code: 0; 1 when --check finds disorder; 2 for an error.
`
}

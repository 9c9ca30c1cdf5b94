// One line for each option, for `--help`, the JSON Schema and an editor's completion. The plugin does not import this
// file, which keeps it out of a browser's bundle.
import type {Group, Options, Rule, Syntax} from '../model/options.js'
import type {collatorFields} from './schema.js'

type Name = keyof Options | keyof Group | keyof Rule | keyof Syntax | keyof typeof collatorFields

export const descriptions: Readonly<Record<string, string>> = {
  usage: 'What the comparison is for.',
  localeMatcher: 'How a locale is chosen.',
  collation: 'A variant, such as phonebk or pinyin.',
  numeric: 'Compare digits by value.',
  caseFirst: 'Which case goes first.',
  sensitivity: 'Which differences count.',
  ignorePunctuation: 'Skip punctuation and spaces.',

  lineComments: 'What starts a comment that runs to the end of the line.',
  blockComments: 'What opens and closes a comment.',
  strings: 'What opens and closes a string.',
  brackets: 'What opens and closes a block.',
  closers: 'Words that close the block above them.',
  continuers: 'Words that carry on the block above them.',
  decorators: 'What starts a line that belongs to the entry below it.',

  by: 'The comparator (default: natural).',
  comparators: 'More names for `by`. Needs JavaScript.',
  key: 'What is compared (default: the title, then the text).',
  replace: 'Pairs [pattern, text], applied to the key in turn.',
  column: 'The key is this cell or field: a number from 1, or a header.',
  match: 'The key is its first group, else its match.',
  order: "The keys' own order, case ignored.",
  reverse: 'Reverse the key; ties keep their order.',
  missing: 'Where entries without the key go (default: last).',
  thenBy: 'More keys, for ties.',
  locale: 'The language of letters, numbers and dates (default: en).',
  collator: 'Options for Intl.Collator.',
  alphabet: 'Characters in their own order, ahead of all others.',
  ignoreCharacters: 'Characters to leave out of the key.',
  ignorePrefixes: 'Beginnings to leave out of the key.',
  dateOrder: 'How to read 01/02/2024.',
  seed: 'Makes the random order repeatable.',
  traversal: 'How the reference order follows links (default: depth).',
  referrer: 'Which referrer an entry follows (default: first).',
  fieldSeparator: 'What splits a line into columns (default: white space).',

  groups: 'Rules {when, label, …options}; an entry joins the first that it matches.',
  first: 'These entries go to the front, in this order.',
  last: 'These entries go to the back, in this order.',

  when: 'Who joins the group. Without it, the rest.',
  label: 'A comment to write above the group.',

  depth: 'How many levels of nesting are sorted (default: all; 1 in text).',
  levels: 'The heading ranks that are sorted.',
  under: 'Sort only inside sections with such a heading, or such keys of front matter.',
  notUnder: 'Do not sort inside sections with such a heading.',
  lines: 'Only entries that start on these lines move.',
  only: 'Only these entries move, among their own places.',
  pin: 'These entries stay.',
  partition: 'Nothing crosses a blank line, or these entries.',
  unique: 'Drop repeats, keeping the first; or merge those with one title.',
  distinct: 'Warn where this repeats, across all sorted scopes.',
  contents: 'A table of contents follows the headings (default: on).',
  byLetter: 'Move entries to the heading of their letter, such as "D - F".',

  lists: 'Sort bullet lists (default: on).',
  sections: 'Sort sections by their headings (default: on).',
  orderedLists: 'Sort numbered lists; the numbers stay.',
  tables: 'Sort the rows of tables.',
  definitions: 'Sort runs of link definitions and footnotes.',
  paragraphs: 'Sort runs of paragraphs, glossaries and definition lists.',
  frontMatter: 'Sort the keys of front matter; with `under`, the values of those keys.',

  kind: 'The kind of scope that the rule is for.',
  notDirectlyUnder: 'Not the scopes right under such a heading.',
  containing: 'Only the scopes that have such an entry.',

  separator: 'What stands between or after entries.',
  starter: 'A line that starts an entry.',
  joiner: 'What to put between entries in place of the gaps.',
  inline: 'A marker names the first list inside the statement below it.',
  start: 'Sort only after a line that holds this.',
  end: 'Sort only up to a line that holds this.',
  skip: 'Leading lines that stay; the last names the columns.',
  syntax: 'More comments, strings and blocks than the language has.',

  target: 'Sort what is marked, also what is kept in order, or everything (default: auto).',
  rules: 'Scopes that are sorted whatever the target, each with its own options.',
  base: 'An earlier text of the document: only entries that it lacks move.',
  flavor:
    'The site whose anchors and lists count (default: github, or what a mkdocs.yml, zensical.toml or .vitepress shows).',
  relink: 'Correct links to headings that are numbered anew (default: on).',
  check: 'Move nothing; report what is out of order.',
  fixes: 'With --check --reporter json: print the edit that cures each finding.',
  output: "Plugin only: whether the author's own text is written.",
  parser: 'The fast parser where it is installed, or remark-parse.',
  filePath: "API only: the file's name, which selects MDX or a text's language.",
  maxSize: 'Refuse a larger document (default: 16MiB).'
} satisfies Record<Name, string>

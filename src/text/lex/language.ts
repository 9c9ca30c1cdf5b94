import type {Syntax} from '../../model/options.js'
import type {Operators} from './operators.js'
import * as token from './token-rules.js'

/** What a language has. The readers ask for these fields, and never for a language's name. */
export interface Language {
  tokens: readonly token.TokenRule[]
  /** An opener is the source of a regular expression. A closer is plain text, or the name of another pattern. */
  brackets: ReadonlyArray<readonly [open: string, close: string, closePattern?: string]>
  /** Closers that may stand without an opener. */
  looseClosers?: string
  tags?: 'html' | 'xml'
  closers?: readonly string[]
  /** Words that carry on a block that starts with a keyword such as `if`; and those that carry on any. */
  continuers?: readonly string[]
  ownContinuers?: readonly string[]
  /** Whether a closing word that closes nothing shows that the blocks were misread. */
  needsOpeners?: boolean
  decorator?: RegExp
  /** A line that ends, or starts, like this is joined to its neighbour. */
  trailing?: RegExp
  leading?: RegExp
  /** A line that stays, and that nothing crosses. */
  barrier?: RegExp
  /** A line that trades places only with its neighbours of one kind, which the first group names: `@import` */
  ownKind?: RegExp
  /** A comment about the block around it, which does not travel with the entry below. */
  innerComment?: RegExp
  /** A line under which indented lines are a body without brackets, and do not just carry it on. */
  opensBody?: RegExp
  /** Whether indentation means nothing, so that a statement which is ended takes no more lines. */
  isFreeForm?: boolean
  /** Whether a statement goes on until `;` or `}` ends it. */
  needsEnding?: boolean
  /** A line whose own indentation tells nothing, such as a template's `{{ if }}`. */
  marginless?: RegExp
  /** A line that starts an entry which holds all the lines up to the next, like `[table]`. */
  sectionHead?: RegExp
  /** An entry that keeps its place. */
  pinned?: RegExp
  /** What stands right before an entry of a list that keeps its place. */
  beforePinned?: RegExp
  /** Whether a backslash joins the line after the comments below it. */
  joinsAcrossComments?: boolean
  /** A command whose last argument keeps its place. */
  endsInTarget?: RegExp
  /** Whether an entry such as `gem "rails"` goes by its string. */
  hasNamingCalls?: boolean
  /** The opener of a list whose entries are parted by white space. */
  spacedLists?: string
  /** What starts such a list without brackets: Make's `FILES =` */
  beforeWords?: RegExp
  /** Whether `(a,)` is something else than `(a)`. */
  hasTuples?: boolean
  /** Whether `<` and `>` can enclose types, whose commas part no entries. */
  hasGenerics?: boolean
  /** Whether a function's type comes before its name, so that it may stand on the line above. */
  hasTypesFirst?: boolean
  /** Whether it has what the relatives of C share: lines such as `#if`, enums, and unions such as `| a`. */
  isLikeC?: boolean
  /** Whether a last entry such as `NULL` tells that a list ends. */
  hasSentinels?: boolean
  /** Whether `iota` counts the entries in a bracket. */
  hasIota?: boolean
  /** Whether several functions may have one name. */
  hasOverloads?: boolean
  /** What shows that an argument has a name, other than `=`: `size: 2` */
  namedArgument?: RegExp
  /** Whether `size = 2` in a call sets a variable, and names no argument. */
  assignsInCalls?: boolean
  /** Whether a line that starts with a bracket carries on a line above that lacks its `;`. */
  joinsBrackets?: boolean
  /** Whether entries have names, as in code and data. */
  hasNames?: boolean
  /** Whether a list in round or square brackets goes without commas. */
  hasBareLists?: boolean
  /** Whether a list has a comma before a closing bracket on another line, so that without one it is no list. */
  needsLastComma?: boolean
  /** Whether parameters may share a type, as in `width, height int`. */
  sharesTypes?: boolean
  /** How a bracket starts that holds one expression or a list, and never statements. */
  valueBracket?: RegExp
  /** Whether the entries of a table in braces may be parted by semicolons. */
  hasSemicolonTables?: boolean
  /** What starts a list that has commas but no brackets, and a word that may end it before its statement ends. */
  beforeList?: RegExp
  afterList?: RegExp
  /** The first and the last line of a statement that takes all the lines between, however they are indented. */
  statement?: {first: RegExp; last: RegExp}
  /** What stands before a brace that holds a list. Without it, any brace may hold one. */
  beforeListBrace?: RegExp
  /** A part of an entry whose commas or semicolons part no entries, with the flag `g`. */
  innerSeparators?: RegExp
  /** Whether a string under an attribute documents it. */
  hasAttributeDocs?: boolean
  /** Whether it is words and not code, so that `do` and `done` are entries like any other. */
  isProse?: boolean
  /** A head whose body need not be indented. */
  flatHead?: RegExp
  /** Whether a `case` runs on into the next unless it is ended. */
  fallsThrough?: boolean
  /** Whether a comma at the end of an entry separates it from the next: always, only inside brackets, or also in a bare list. */
  commas?: 'always' | 'enclosed' | 'bare'
  /** Whether the last entry in brackets may lack its semicolon. */
  semicolons?: boolean
  /** How its entries set names and use those that are set above them, if they do. */
  variables?: 'cmake' | 'code' | 'python' | 'ruby' | 'scss' | 'shell' | 'yaml'
  /** A line that must stay first, such as a docstring or `'use strict'`. */
  directive?: RegExp
  /** What must end each `pattern)` arm of a switch but the last. */
  armEnd?: RegExp
  /** Code that cannot be cut by lines, with the flag `g`, and why. */
  unreadable?: readonly [pattern: RegExp, reason: string]
  /** An arm that matches any value, and so goes last. */
  catchAll?: RegExp
  /** Whether a value needs no quotes, so that the signs and words of code mean nothing in it. */
  hasPlainValues?: boolean
  /** Whether a word in capitals names the arguments after it. */
  hasKeywordArguments?: boolean
  /** Whether the lines under a rule can read its prerequisites by their place. */
  hasRecipes?: boolean
  /** What joins the lines of one expression. */
  operators?: Operators
  /** Whether statements are queries: they have clauses such as `WHERE`, come in batches, and compare with `=`. */
  hasQueries?: boolean
  /** Whether the arms of a switch start with `when`, and not with `case`. */
  hasWhenArms?: boolean
  /** What starts an item of a list, which need not be indented under its key. */
  listItem?: RegExp
  /** An entry whose value includes the blank lines after it. */
  keepsBlankLines?: RegExp
  /** Whether every line is an entry, however it is indented. */
  isTable?: boolean
  fieldSeparator?: string
  /** What opens and closes the comment that holds a group's label. A format without comments has none. */
  labelComment?: readonly [open: string, close?: string]
}

/** A language with what the option `syntax` adds to it. */
export function extend(language: Language, syntax: Syntax = {}): Language {
  const {lineComments = [], blockComments = [], strings = [], brackets = [], decorators = []} = syntax
  const marks = decorators.map((each) => `${token.patternFor(each)}.*`).concat(language.decorator?.source ?? [])
  return {
    ...language,
    tokens: [
      ...blockComments.map(([open, close]) => token.delimited('comment', token.patternFor(open), close)),
      ...lineComments.map((open) => token.lineComment(token.patternFor(open))),
      ...strings.map(([open, close]) => token.quoted(token.patternFor(open), close, true)),
      ...language.tokens
    ],
    brackets: [...brackets.map(([open, close]) => [token.patternFor(open), close] as const), ...language.brackets],
    closers: (syntax.closers ?? []).concat(language.closers ?? []),
    ownContinuers: (syntax.continuers ?? []).concat(language.ownContinuers ?? []),
    decorator: decorators.length > 0 ? new RegExp(marks.join('|'), 'y') : language.decorator,
    labelComment: lineComments[0] ? [lineComments[0]] : (blockComments[0] ?? language.labelComment)
  }
}

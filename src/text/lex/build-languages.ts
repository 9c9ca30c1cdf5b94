// The languages of build files.
import {backticks, config, double, longBrackets, single} from './common-syntax.js'
import type {Language} from './language.js'
import {shell} from './shell.js'
import * as token from './token-rules.js'

const cmakeBlocks = ['if', 'foreach', 'while', 'function', 'macro', 'block']
/** A command of CMake, in small letters or in capitals. */
const cmakeCommand = (name: string): string => String.raw`^[ \t]*(?:${name}|${name.toUpperCase()})(?= ?\()`
/** The keywords after which a list goes on. */
const cmakeKeywords = `PUBLIC PRIVATE INTERFACE STATIC SHARED MODULE OBJECT IMPORTED WIN32 MACOSX_BUNDLE EXCLUDE_FROM_ALL
  SYSTEM BEFORE AFTER REQUIRED QUIET CONFIG COMPONENTS OPTIONAL_COMPONENTS PARENT_SCOPE PROPERTIES FILES BASE_DIRS TARGETS
  DIRECTORY NAMES PATHS HINTS DEPENDS OUTPUT CONFIGURE_DEPENDS`

export const buildLanguages = {
  dockerfile: {
    ...shell,
    barrier: /^FROM\s/i,
    joinsAcrossComments: true,
    endsInTarget: /^(?:COPY|ADD)\s/i,
    beforeWords: /^\s*(?:ENV|ARG|LABEL)(?= +[^\s=]+=)/
  },
  make: {
    ...config,
    tokens: [token.lineComment(String.raw`#(?<!\\#)`), double, single, backticks],
    brackets: [
      ['\\$\\(', ')'],
      ['\\$\\{', '}'],
      [String.raw`^ *ifn?(?:eq|def)\b`, 'endif', String.raw`^ *endif\b`],
      [String.raw`^ *define\b`, 'endef', String.raw`^ *endef\b`]
    ],
    looseClosers: ')}',
    ownContinuers: ['else'],
    marginless: /^ifn?(?:eq|def)\b/,
    trailing: /\\$/,
    opensBody: /\\$|^ *(?:if|else)/,
    // `FILES =`, or a rule's `all:` where only prerequisites follow
    beforeWords: /^\s*(?:(?:export +|override +)?[^\s:=]+ *[:?+]*=|[^\s:=][^:=]*::?(?![^]*[:;=|]))/,
    // `.PHONY: a` right above `a:`, or just's `[private]`
    decorator: /\.PHONY ?: *(\S+)\s+(?=\1 ?:)|(?=\[[a-z-]+[\](])/y,
    variables: 'shell',
    hasRecipes: true
  },
  cmake: {
    ...config,
    tokens: [...longBrackets('#'), token.quoted('"', '"', true)],
    brackets: [
      ['\\(', ')'],
      ...cmakeBlocks.map((name) => [cmakeCommand(name), `end${name}`, cmakeCommand(`end${name}`)] as const)
    ],
    ownContinuers: ['else', 'elseif', 'ELSE', 'ELSEIF'],
    spacedLists: '(',
    barrier: new RegExp(`^(?:${cmakeKeywords.split(/\s+/).join('|')})$`),
    // `set(SOURCES` or `list(APPEND sources`
    beforePinned: /\(\s*(?:(?:APPEND|PREPEND|REMOVE_ITEM|GLOB|GLOB_RECURSE)\s+)?$/,
    hasKeywordArguments: true,
    variables: 'cmake'
  }
} satisfies Record<string, Language>

import {backticks, brackets, script, words} from './common-syntax.js'
import type {Language} from './language.js'
import {operators} from './operators.js'
import * as token from './token-rules.js'

/** A shell's word counts only where a command starts. */
const command = (word: string): string =>
  String.raw`${word}(?<=(?:^|[;&|(){}!${'`'}]|\b(?:then|do|else|if|while|until|time|RUN)[ \t])[ \t]{0,200}${word})(?=[\s;&|)<>${'`'}]|$)`

export const shell: Language = {
  ...script,
  tokens: [
    token.singleMatch(String.raw`\\\S`),
    token.lineComment(String.raw`#(?<![^\s;]#)`),
    token.hereDocument(String.raw` ?\\?[A-Za-z_]\w*`),
    token.shellString,
    backticks,
    token.quoted(String.raw`\$'`, "'", true),
    token.delimited('string', "'", "'"),
    token.singleMatch(String.raw`\$\{[^{}"'\r\n]{0,500}\}`)
  ],
  brackets: [
    ...brackets,
    [command('if'), 'fi', command('fi')],
    [command('case'), 'esac', command('esac')],
    [command('do'), 'done', command('done')]
  ],
  // The patterns of a `case` end in one, and the others are plain characters in many places.
  looseClosers: ')]',
  continuers: [...words.continuers, 'then', 'do'],
  trailing: /(?:[\\|]|&&)$/,
  opensBody: /[^|&]$/,
  // Commands run in their order.
  operators: {...operators, leading: /^(?:&&|\|\|?)/, trailing: /(?:&&|\|\|?)$/, symmetric: new Set()},
  commas: undefined,
  armEnd: /;[;&]&?$/,
  // `;; -v)`
  unreadable: [/;;&?[ \t]*(?!esac\b)[^\s;&](?<=^[ \t]*;;&?[ \t]*.)/gm, '`;;` stands before the next pattern'],
  catchAll: /^\(?\* ?\)/,
  spacedLists: '(',
  variables: 'shell'
}

import {existsSync} from 'node:fs'
import {resolve} from 'node:path'
import {UsageError} from '../node/errors.js'
import {assignOption, fieldAt, isValueOptional, toFlag} from '../options/assign.js'
import type {AnyFields, ValuesOf} from '../options/fields.js'
import {kindFields, optionFields, scopeFields} from '../options/schema.js'
import {didYouMean, nearest} from '../options/suggest.js'
import {validate} from '../options/validate.js'
import {boolean, either, text, word} from '../options/value-types.js'
import {reporters} from './reporters/index.js'

/** The flags that are the command's own. Every other flag is an option. */
export const commandFields = {
  init: {...boolean, help: 'Propose rules for what a folder keeps in order, and add them to its config.'},
  yes: {...boolean, help: 'With --init: ask nothing, and take the rules that it is sure of.'},
  write: {...boolean, help: 'Sort the files in place.'},
  check: {...boolean, help: 'Change nothing; report what is out of order, and exit with 1.'},
  diff: {...boolean, help: 'Print what changes, as a unified diff.'},
  since: {
    ...text,
    placeholder: 'ref',
    allowed: 'a branch, a tag or a commit',
    help: 'Only the entries that were added since HEAD left this git ref.'
  },
  explain: {...boolean, help: 'List each sorted scope: its order, why it is chosen, and its marker.'},
  text: {...boolean, help: 'Sort the whole input as plain text.'},
  reporter: {
    ...word(...(Object.keys(reporters) as Array<keyof typeof reporters>)),
    help: 'How messages are printed (default: text).'
  },
  quiet: {...boolean, help: 'Print errors only.'},
  verbose: {...boolean, help: 'Name every file and its config; with --explain, every scope.'},
  config: {...either(boolean, text), words: [], placeholder: 'file', help: 'The config file; --no-config for none.'},
  stdinFilepath: {
    ...text,
    placeholder: 'file',
    help: 'The name of standard input: it selects the syntax and the config.'
  },
  encoding: {...text, placeholder: 'name', help: 'The encoding of files without a byte-order mark (default: UTF-8).'},
  help: {...boolean, help: 'Print this help.'},
  version: {...boolean, help: 'Print the version.'}
}

export type CommandFlags = ValuesOf<typeof commandFields>

export interface Arguments {
  flags: CommandFlags
  /** Not validated yet: a config may name more comparators. */
  options: Record<string, unknown>
  paths: string[]
}

const shortFlags = new Map(['write', 'check', 'quiet', 'help', 'version'].map((name) => [`-${name[0]}`, `--${name}`]))

const allFields: AnyFields = {...optionFields, ...commandFields}
const fieldNames = [
  ...Object.keys(allFields),
  ...Object.keys(kindFields).flatMap((kind) => Object.keys(scopeFields).map((name) => `${kind}.${name}`))
]
const byFlag = new Map(fieldNames.map((name) => [toFlag(name), name]))

export function parseArguments(given: readonly string[], cwd: string): Arguments {
  const args = given.flatMap((each) =>
    /^-[wcqhv]{2,}$/.test(each) ? [...each.slice(1)].map((letter) => `-${letter}`) : each
  )
  const flags: Record<string, unknown> = {}
  const options: Record<string, unknown> = {}
  const paths: string[] = []
  for (let at = 0; at < args.length; at++) {
    const argument = shortFlags.get(args[at]!) ?? args[at]!
    if (argument === '--') {
      paths.push(...args.slice(at + 1))
      break
    }
    if (!argument.startsWith('-') || argument === '-') {
      paths.push(argument)
      continue
    }

    const [flag = '', attached] = argument.split(/=(.*)/s)
    const negated = attached === undefined ? byFlag.get(flag.replace(/^--no-/, '--')) : undefined
    const name = byFlag.get(flag) ?? negated
    if (!name) throw unknownFlag(flag)

    const field = fieldAt(allFields, name)
    let typed = byFlag.has(flag) ? attached : 'false'
    if (!byFlag.has(flag) && !isValueOptional(field) && name !== 'config')
      throw new UsageError(`\`${toFlag(name)}\` takes a value, so it has no \`${flag}\``)
    const next = args[at + 1]
    if (typed === undefined && next !== undefined) {
      // A switch takes the next argument only where that cannot be a file.
      const isValue =
        field.words.includes(next) ||
        (field.placeholder === 'pattern' && /^\w[^./*]*$/.test(next)) ||
        (field.placeholder !== '' && /^(?:[{[].*[}\]]|\/.+\/[a-z]{0,4})$/s.test(next))
      if (isValueOptional(field) ? isValue && !existsSync(resolve(cwd, next)) : !byFlag.has(next)) typed = args[++at]
    }
    if (typed === undefined && !isValueOptional(field))
      throw new UsageError(`\`${flag}\` needs a value: ${field.allowed}`)
    assignOption(Object.hasOwn(commandFields, name) ? flags : options, allFields, name, typed)
  }
  validate(flags, {}, commandFields)
  if (flags.write && flags.check)
    throw new UsageError('`--write` and `--check` do not go together: a check changes nothing')
  if (flags.yes && !flags.init)
    throw new UsageError('`--yes` answers the questions of `--init`, and means nothing without it')
  if (flags.since && options.base !== undefined)
    throw new UsageError('`--since` and `--base` do not go together: each of them gives the earlier text')
  if (reporters[(flags as CommandFlags).reporter ?? 'text'].needsFixes) options.fixes ??= true
  return {flags, options, paths}
}

function unknownFlag(flag: string): UsageError {
  const prefix = flag.startsWith('--no-') ? '--no-' : '--'
  const known = [...byFlag.keys()].flatMap((each) => (each.includes('.') === flag.includes('.') ? each.slice(2) : []))
  const guess = nearest(flag.replace(/^-+(?:no-)?/, ''), known)
  const hint = didYouMean(guess && prefix + guess) || '. `scoped-sort --help` lists the flags'
  return new UsageError(`Unknown flag \`${flag}\`${hint}`)
}

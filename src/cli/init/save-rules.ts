// Puts the rules that were accepted into the project's config, or tells what to add to it.
import {readFileSync, writeFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {append} from '../../model/collections.js'
import type {Rule} from '../../model/options.js'
import {createAclCheck} from '../../node/acl.js'
import {addRules, formatRules} from '../../node/add-rules.js'
import {decode} from '../../node/encoding.js'
import {asFailure, UsageError} from '../../node/errors.js'
import {exists, relativeName} from '../../node/paths.js'
import {isScript} from '../../node/read-config.js'
import {replaceFile} from '../../node/replace-file.js'
import {counted} from '../terminal-text.js'

const schema = './node_modules/remark-scoped-sort/dist/schema.json'

/** Files that have the same rule share it. */
function withFiles(accepted: ReadonlyArray<{path: string; rule: Rule}>, folder: string): object[] {
  const filesOf = new Map<string, string[]>()
  for (const {path, rule} of accepted) {
    const name = relativeName(folder, path).replace(/[*\\]/g, '\\$&')
    // Without a slash, a name would match at any depth.
    append(filesOf, JSON.stringify(rule), name.includes('/') && !name.startsWith('!') ? name : `./${name}`)
  }
  return Array.from(filesOf, ([rule, files]) => ({
    files: files.length > 1 ? files : files[0],
    ...(JSON.parse(rule) as Rule)
  }))
}

/** Returns the text to print. */
export function saveRules(accepted: ReadonlyArray<{path: string; rule: Rule}>, config: string, cwd: string): string {
  const name = relativeName(cwd, config)
  const rules = withFiles(accepted, dirname(config))
  if (isScript(config)) {
    const lines = formatRules(rules, '  ').map((line) => `  ${line}\n`)
    return `${name} is code, so it is not edited. Add this to its object before you go on:\n\nrules: [\n${lines.join('')}]\n\n`
  }
  try {
    if (exists(config)) {
      const old = readFileSync(config)
      const {text, encode} = decode(old)
      const added = addRules(text, basename(config) === 'package.json' ? ['scopedSort'] : [], rules)
      if (added !== text) replaceFile(config, old, encode(added), createAclCheck([config]))
    } else {
      const start = {...(exists(join(dirname(config), schema)) && {$schema: schema}), target: 'marked'}
      writeFileSync(config, addRules(`${JSON.stringify(start, undefined, 2)}\n`, [], rules), {flag: 'wx'})
    }
  } catch (error) {
    throw new UsageError(`${name}: ${asFailure(error, 'write it').reason}`)
  }
  return `Added ${counted(rules.length, 'rule')} to ${name}. No document has changed.\n`
}

import {dirname} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {findConfig, loadConfig} from '../../../src/node/config.js'
import {isMarkdown} from '../../../src/node/find-files.js'
import {isScript} from '../../../src/node/read-config.js'
import {mergeSettings, type Settings} from '../../../src/model/settings.js'
import {validate} from '../../../src/options/validate.js'
import {sortMarkdownSource, run, sortTextSource, type Result} from '../../../src/pipeline/run.js'
import type {Preferences} from './preferences.js'

/** A document at one version, and how it is sorted. */
export interface Subject {
  document: TextDocument
  text: string
  isMarkdown: boolean
  isIgnored: boolean
  settings: Settings
  preferences: Preferences
}

/** Editors' names for languages, where they differ from the engine's. */
const languages: Readonly<Record<string, string>> = {
  javascriptreact: 'js',
  typescriptreact: 'ts',
  shellscript: 'sh',
  dockercompose: 'yaml',
  plaintext: 'txt'
}

/** Throws where the config or the editor's options are faulty. `onDistrust` is told of a config that is passed over. */
export async function readSubject(
  document: TextDocument,
  preferences: Preferences,
  root: string | undefined,
  onDistrust: (path: string) => void
): Promise<Subject> {
  const {uri, languageId} = document
  const path = uri.startsWith('file:') ? fileURLToPath(uri) : undefined
  const folder = path ? dirname(path) : root
  const found = folder && findConfig(folder)
  const isBarred = !!found && isScript(found) && !preferences.trusted
  if (isBarred) onDistrust(found)
  const config = found && !isBarred ? await loadConfig(found, root ?? folder) : undefined

  const filePath = path && /\.\w+$/.test(path) ? path : `${path ?? 'untitled'}.${languages[languageId] ?? languageId}`
  const own = config?.settingsFor(path ?? filePath) ?? {}
  const isProse = isMarkdown(filePath) || languageId === 'markdown'
  // Saving must never shuffle a file by surprise, so only the project can ask for more than its markers do.
  const target = own.target === 'all' && isProse ? 'all' : 'marked'
  return {
    document,
    text: document.getText(),
    isMarkdown: isProse,
    isIgnored: !!path && !!config?.ignores(path),
    settings: {...mergeSettings(validate(preferences.options), own), target, filePath, check: false},
    preferences
  }
}

export function sort({text, isMarkdown, settings}: Subject, more: Settings = {}): Result {
  return run(isMarkdown ? sortMarkdownSource : sortTextSource, text, mergeSettings(settings, more))
}

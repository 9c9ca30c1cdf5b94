import {dirname} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {
  languageNameOf,
  mergeSettings,
  run,
  sortMarkdownSource,
  sortTextSource,
  suggestAuto,
  targetOf,
  validate,
  type OnSorted,
  type PlainResult,
  type Settings
} from '../../../src/internal.js'
import {sortAlone} from '../../../src/internal-editor.js'
import {findConfig, findFlavor, isMarkdown, isScript, loadConfig} from '../../../src/internal-node.js'
import type {Preferences} from './preferences.js'

/** A document at one version, and how it is sorted. */
export interface DocumentContext {
  document: TextDocument
  text: string
  isMarkdown: boolean
  isIgnored: boolean
  /** Its file, and the folder of the workspace. */
  path: string | undefined
  root: string | undefined
  /** Its `target` is what formatting and saving sort. */
  settings: Settings
  /** What diagnostics and quick fixes cover. */
  checkedTarget: 'marked' | 'kept' | 'all'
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

/**
 * The engine takes the language from the path, so a path without an extension gets that of the editor's language. If
 * the engine does not know that language, a name that it does know (`Gemfile`, `BUILD`) stays as it is.
 */
function pathForEngine(path: string | undefined, languageId: string): string {
  if (path && /\.\w+$/.test(path)) return path
  const extension = languages[languageId] ?? languageId
  const extended = `${path ?? 'untitled'}.${extension}`
  const isKnown = !!languageNameOf(extension) || isMarkdown(extended)
  return path && !isKnown && languageNameOf(path) ? path : extended
}

/** Throws where the config or the editor's options are faulty. `onUntrustedConfig` is told of a skipped config. */
export async function readDocumentContext(
  document: TextDocument,
  preferences: Preferences,
  root: string | undefined,
  onUntrustedConfig: (path: string) => void
): Promise<DocumentContext> {
  const {uri, languageId} = document
  const path = uri.startsWith('file:') ? fileURLToPath(uri) : undefined
  const folder = path ? dirname(path) : root
  const found = folder && findConfig(folder)
  const isUntrusted = !!found && isScript(found) && !preferences.trusted
  if (isUntrusted) onUntrustedConfig(found)
  const config = found && !isUntrusted ? await loadConfig(found, root ?? folder) : undefined

  const filePath = pathForEngine(path, languageId)
  const own = config?.settingsFor(path ?? filePath) ?? {}
  const isMarkdownFile = isMarkdown(filePath) || languageId === 'markdown'
  // Saving must never shuffle a file by surprise, so only the project can ask for more than its markers do.
  const asked = isMarkdownFile ? targetOf(own) : 'marked'
  const target = asked === 'auto' ? 'marked' : asked
  const settings = mergeSettings(validate(preferences.options), own)
  const flavor = settings.flavor ?? (path ? findFlavor(dirname(path)) : undefined)
  return {
    document,
    text: document.getText(),
    path,
    root,
    isMarkdown: isMarkdownFile,
    isIgnored: !!path && !!config?.ignores(path),
    settings: {...settings, target, flavor, filePath, check: false},
    checkedTarget: asked === 'auto' && preferences.showStrays ? 'kept' : target,
    preferences
  }
}

export function sort(
  {text, isMarkdown, settings, path, root}: DocumentContext,
  more: Settings = {},
  onSorted?: OnSorted
): PlainResult {
  const merged = mergeSettings(settings, more)
  if (isMarkdown && path) return sortAlone(text, merged, path, root ?? dirname(path), onSorted)
  return run(isMarkdown ? sortMarkdownSource : sortTextSource, text, merged, onSorted)
}

/** The same, with the notes that suggest `by: auto`. */
export function sortAndSuggest(file: DocumentContext, more: Settings): PlainResult {
  let notes: PlainResult['messages'] = []
  const result = sort(file, more, ({checked}) => (notes = checked?.().flatMap(suggestAuto) ?? []))
  return {...result, messages: [...result.messages, ...notes]}
}

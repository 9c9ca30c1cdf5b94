import type {Connection} from 'vscode-languageserver'
import {isRecord} from '../../../src/internal.js'
import {reasonOf} from '../../../src/internal-node.js'

/** What the client sends as `initializationOptions`, and under `scopedSort` in its settings. */
export interface Preferences {
  /** Whether a JavaScript config may run. It counts only at start-up. */
  trusted: boolean
  /** Options that the project's config overrides. */
  options: unknown
  diagnostics: boolean
  /** Whether diagnostics cover the kept scopes of Markdown, where the project's config names no `target`. */
  showStrays: boolean
  codeLens: boolean
  /** The ids of the languages that the server formats, or `*`. */
  formatLanguages: readonly string[]
  rangeFormatting: 'marked' | 'all'
}

type Section = Record<string, unknown>

const sectionName = 'scopedSort'

const defaultFormatLanguages = ['markdown']

/** Some editors send a removed setting as `null`. */
function withoutNulls(given: unknown): Section {
  return isRecord(given) ? Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)) : {}
}

function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === 'string')
}

/** The editor's current settings, over those that it gave at start-up. */
export class PreferenceStore {
  readonly #connection: Connection
  #initial: Section = {}
  #canPull = false
  /** The settings in the last notification. Where it held none, the editor is asked. */
  #pushed: Section | undefined
  /** By the URI of a document, since each folder of a workspace can have its own settings. */
  readonly #pulled = new Map<string | undefined, Promise<Section>>()

  constructor(connection: Connection) {
    this.#connection = connection
  }

  initialize(initializationOptions: unknown, canPull: boolean): void {
    this.#initial = withoutNulls(initializationOptions)
    this.#canPull = canPull
  }

  /** Takes the settings of `workspace/didChangeConfiguration`. They replace all that came after start-up. */
  change(settings: unknown): void {
    const section = isRecord(settings) ? settings[sectionName] : undefined
    this.#pushed = isRecord(section) ? withoutNulls(section) : undefined
    this.#pulled.clear()
  }

  forget(uri: string): void {
    this.#pulled.delete(uri)
  }

  /** Returns the settings for a document, or for the whole workspace. Throws where one is faulty. */
  async get(uri?: string): Promise<Preferences> {
    const given = {...this.#initial, ...(this.#pushed ?? (await this.#pull(uri)))}
    const {options, formatLanguages = defaultFormatLanguages, rangeFormatting = 'marked'} = given
    if (!isStringList(formatLanguages))
      throw new Error('The setting `formatLanguages` must be a list of language ids, such as ["markdown", "python"]')
    if (rangeFormatting !== 'marked' && rangeFormatting !== 'all')
      throw new Error('The setting `rangeFormatting` must be "marked" or "all"')
    return {
      // A project's own settings file must not be able to grant trust.
      trusted: this.#initial.trusted === true,
      options,
      diagnostics: given.diagnostics !== false,
      showStrays: given.showStrays === true,
      codeLens: given.codeLens !== false,
      formatLanguages,
      rangeFormatting
    }
  }

  async #pull(scopeUri: string | undefined): Promise<Section> {
    if (!this.#canPull) return {}
    const section =
      this.#pulled.get(scopeUri) ??
      this.#connection.workspace.getConfiguration({scopeUri, section: sectionName}).then(withoutNulls, (error) => {
        this.#connection.console.error(`Cannot read the editor's settings: ${reasonOf(error)}`)
        return {}
      })
    this.#pulled.set(scopeUri, section)
    return section
  }
}

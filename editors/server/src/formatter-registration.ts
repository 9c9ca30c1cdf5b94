import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  type ClientCapabilities,
  type Connection,
  type Disposable,
  type DocumentSelector,
  type ServerCapabilities
} from 'vscode-languageserver'

function selectorFor(languages: readonly string[]): DocumentSelector {
  const filters = languages.flatMap((language): Array<{language?: string; pattern?: string}> => {
    if (language === 'markdown') return [{language}, {language: 'mdx'}, {pattern: '**/*.{md,markdown,mdx}'}]
    return [language === '*' ? {} : {language}]
  })
  // VS Code sends the server no other documents, such as the cells of a notebook.
  return filters.flatMap((filter) => ['file', 'untitled'].map((scheme) => ({...filter, scheme})))
}

/** Offers formatting for some languages only: a second formatter stops VS Code's format on save. */
export class FormatterRegistration {
  readonly #connection: Connection
  #isDynamic = {whole: false, range: false}
  #languages: readonly string[] = []
  #registrations: Disposable[] = []
  #lastUpdate: Promise<unknown> = Promise.resolve()

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** Returns the capabilities that the client cannot register later. Those hold for all languages. */
  initialize({textDocument}: ClientCapabilities): ServerCapabilities {
    const whole = !!textDocument?.formatting?.dynamicRegistration
    const range = !!textDocument?.rangeFormatting?.dynamicRegistration
    this.#isDynamic = {whole, range}
    return {...(!whole && {documentFormattingProvider: true}), ...(!range && {documentRangeFormattingProvider: true})}
  }

  /** Replaces the registrations if the languages have changed. Updates run one after the other. */
  update(readLanguages: () => Promise<readonly string[]>): Promise<void> {
    const update = this.#lastUpdate.then(async () => this.#register(await readLanguages()))
    this.#lastUpdate = update.catch(() => undefined)
    return update
  }

  async #register(languages: readonly string[]): Promise<void> {
    if (languages.join() === this.#languages.join()) return
    this.#languages = languages
    for (const registration of this.#registrations.splice(0)) registration.dispose()
    if (languages.length === 0) return
    const {client} = this.#connection
    const options = {documentSelector: selectorFor(languages)}
    if (this.#isDynamic.whole) this.#registrations.push(await client.register(DocumentFormattingRequest.type, options))
    if (this.#isDynamic.range)
      this.#registrations.push(await client.register(DocumentRangeFormattingRequest.type, options))
  }
}

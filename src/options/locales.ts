import type {Point} from 'unist'
import {createCache} from '../model/collections.js'
import {info, type Finding} from '../model/messages.js'
import type {Settings} from '../model/settings.js'
import {nestedSettings} from './validate.js'

const reasons = createCache<string | undefined>()

/** `swedish` and `cz` are well-formed tags that name no language, and `Intl` falls back in silence. */
export function noteUnknownLocales(sources: ReadonlyArray<{settings: Settings; place?: Point}>): Finding[] {
  return sources.flatMap(({settings, place = {line: 1, column: 1}}) => {
    const found = new Set(localesIn(settings).map((tags) => reasons(tags.join(), () => unknownLocaleReason(tags))))
    return [...found].flatMap((reason) => (reason ? info('unknown-locale', reason, place) : []))
  })
}

function localesIn(settings: Settings): Array<readonly string[]> {
  const inner = nestedSettings(settings).flatMap(([, each]) => localesIn(each))
  return settings.locale?.length ? [settings.locale, ...inner] : inner
}

function isKnown(tags: readonly string[]): boolean {
  return Intl.Collator.supportedLocalesOf(tags).length > 0 || Intl.DateTimeFormat.supportedLocalesOf(tags).length > 0
}

function unknownLocaleReason(tags: readonly string[]): string | undefined {
  if (isKnown(tags)) return undefined
  const guess = guessLanguage(tags[0]!.toLowerCase())
  const hint = guess ? `Did you mean \`${guess}\`?` : 'Name a language by its code, such as `sv` or `pt-BR`'
  return `The locale \`${tags.join()}\` is not known, so English is used. ${hint}`
}

/** The code of the language that has this English name, or that is spoken in the country with this code. */
function guessLanguage(typed: string): string | undefined {
  if (/^[a-z]{2}$/.test(typed)) {
    const {language} = new Intl.Locale(`und-${typed}`).maximize()
    return language !== 'en' && isKnown([language]) ? language : undefined
  }
  const names = new Intl.DisplayNames('en', {type: 'language'})
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const codes = letters.flatMap((first) => letters.map((second) => first + second))
  return codes.find((code) => names.of(code)?.toLowerCase() === typed && Intl.getCanonicalLocales(code)[0] === code)
}

import type {ReadScope} from '../../model/scope.js'

/** A language whose order differs from that of English, and the letters that give it away. */
export interface SortLocale {
  name: string
  locale: string
  letters: RegExp
}

const locales: readonly SortLocale[] = [
  {name: 'Chinese', locale: 'zh', letters: /\p{sc=Han}/u},
  {name: 'Czech', locale: 'cs', letters: /[čěřů]/i},
  {name: 'Danish or Norwegian', locale: 'da', letters: /[æø]/i},
  {name: 'Japanese', locale: 'ja', letters: /\p{sc=Han}/u},
  {name: 'Polish', locale: 'pl', letters: /[ąęłśż]/i},
  {name: 'Spanish', locale: 'es', letters: /ñ/i},
  {name: 'Swedish or Finnish', locale: 'sv', letters: /[åäö]/i},
  {name: 'Turkish', locale: 'tr', letters: /[ğĞıİşŞ]/}
]

/** A few foreign names do not make a language. */
const minShare = 1 / 50

/** The locales that a document's entries may be sorted for. */
export function likelyLocales(scopes: readonly ReadScope[]): SortLocale[] {
  const titles: string[] = []
  for (const {entries} of scopes) entries.forEach(({title, cells}) => titles.push(cells?.join(' ') ?? title))
  const foreign = titles.filter((title) => /[^ -~]/.test(title))
  return locales.filter(({letters}) => foreign.filter((title) => letters.test(title)).length > minShare * titles.length)
}

import type {ReadScope} from '../../model/scope.js'
import {ordersFor, type Family} from './candidates.js'

/** The languages whose order differs from that of English, and the letters that give them away. */
const languages = [
  {orders: ordersFor('Chinese', 'zh'), letters: /\p{sc=Han}/u},
  {orders: ordersFor('Czech', 'cs'), letters: /[čěřů]/i},
  {orders: ordersFor('Danish or Norwegian', 'da'), letters: /[æø]/i},
  {orders: ordersFor('Japanese', 'ja'), letters: /\p{sc=Han}/u},
  {orders: ordersFor('Polish', 'pl'), letters: /[ąęłśż]/i},
  {orders: ordersFor('Spanish', 'es'), letters: /ñ/i},
  {orders: ordersFor('Swedish or Finnish', 'sv'), letters: /[åäö]/i},
  {orders: ordersFor('Turkish', 'tr'), letters: /[ğĞıİşŞ]/}
]

/** A few foreign names do not make a language. */
const minShare = 1 / 50

/** The orders of the languages that a document's entries may be sorted for. */
export function findLocaleOrders(scopes: readonly ReadScope[]): Family[] {
  const titles: string[] = []
  for (const {entries} of scopes) entries.forEach(({title, cells}) => titles.push(cells?.join(' ') ?? title))
  const foreign = titles.filter((title) => /[^ -~]/.test(title))
  return languages.flatMap(({orders, letters}) =>
    foreign.filter((title) => letters.test(title)).length > minShare * titles.length ? [orders] : []
  )
}

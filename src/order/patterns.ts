import {foldCase} from '../model/normalize.js'
import type {ScopeEntry} from '../model/scope.js'
import type {Matcher} from '../model/settings.js'

export type NamedEntry = Pick<ScopeEntry, 'title' | 'text' | 'name' | 'spelling'>

/** Whether any pattern matches: a regular expression the text, or a string the whole title, text or name. */
export function matches(matcher: Matcher, {title, text, spelling, name = spelling}: NamedEntry): boolean {
  return matcher.some((each) => {
    if (typeof each !== 'string') return each.test(text)
    return each === foldCase(title) || each === foldCase(text) || (!!name && each === foldCase(name))
  })
}

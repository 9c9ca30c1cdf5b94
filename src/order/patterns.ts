import type {Matcher} from '../model/settings.js'
import {fold} from '../model/normalize.js'

interface Named {
  title: string
  text: string
  /** What a block of code declares. */
  name?: string | undefined
}

export function matches(matcher: Matcher, entry: Named): boolean {
  return matcher.some((each) => {
    if (typeof each !== 'string') return each.test(entry.text)
    return each === fold(entry.title) || each === fold(entry.text) || (!!entry.name && each === fold(entry.name))
  })
}

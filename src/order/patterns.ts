import {foldCase} from '../model/normalize.js'
import type {Matcher} from '../model/settings.js'

interface Named {
  title: string
  text: string
  /** What a block of code declares. */
  name?: string | undefined
}

export function matches(matcher: Matcher, entry: Named): boolean {
  return matcher.some((each) => {
    if (typeof each !== 'string') return each.test(entry.text)
    return (
      each === foldCase(entry.title) || each === foldCase(entry.text) || (!!entry.name && each === foldCase(entry.name))
    )
  })
}

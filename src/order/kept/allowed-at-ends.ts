import {tally} from '../../model/collections.js'
import type {ReadScope} from '../../model/scope.js'
import type {Allowances} from './strays.js'

/** A title that closes a list: “Other”, “Misc.”, “and many more”, “Total”, “…”. */
const catchAll =
  /^\P{L}*(?:(?:(?:and|all|plus|&) )?(?:(?:many|much|any|some|the|everything|anything) )?(?:others?|else|more|rest|misc|miscellaneous|etc|(?:add )?your\w*|you(?=\W*$)|various|unknown|none|(?:grand |sub)?totals?|sum|sonstiges?|andere|autres?|divers|otros?|outros?|altro|altri|прочее|другое|разное|その他|其他|其它|기타)(?!\p{L})|\.{3}$|…$)/iu
/** “Total Commander” or “REST API”, in a list. */
const properName = /^(?:Total|Sum|None|Unknown|Various|Rest|REST|Else|Your\w*) \p{Lu}(?!.*\b[Hh]ere\b)/u
/** A heading that closes a page: “License”, “See also”, “Contributing”. */
const closingSection =
  /licen[sc]|contribut|acknowledg|credits|thanks|see also|also see|related|references|resources|further|footnotes|appendix|conclusion|summary|next steps|copyright|maintainers|authors|sponsors|backers|changelog|troubleshoot|feedback|bibliograph|what.s next|\bfaq\b|^\W*(?:examples|sources|notes|index|support|help|questions)\W*$/i

/** Which entries may stand at the start or the end of a scope for another reason than their order. */
export function allowancesOf({kind, entries, details}: ReadScope, isByValue: boolean): Allowances {
  let counts: Map<string, number> | undefined
  /** Whether few siblings are built like it. */
  function isUnusual(index: number): boolean {
    if (!details.shape) return false
    counts ??= tally(entries.map((_, each) => details.shape!(each)))
    return counts.get(details.shape(index))! <= entries.length / 5
  }

  const isSection = kind === 'section' && !isByValue
  return {
    // No reader sees the order of definitions, so only authors who keep it strictly care for it.
    maxStrayShare: kind === 'definition' ? 1 / 20 : 1 / 5,
    // New sections are seldom added at the top of an alphabet, and introductions have too many names.
    mayOpen: (index) => isSection || isUnusual(index) || catchAll.test(entries[index]!.title),
    mayClose(index) {
      const {title} = entries[index]!
      const isCatchAll = catchAll.test(title) && !(kind === 'item' && properName.test(title))
      return isCatchAll || (isSection && closingSection.test(title)) || (!isByValue && isUnusual(index))
    }
  }
}

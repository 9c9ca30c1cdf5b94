// Finds the links of a repository that lead to a page's anchors, and what each needs once those are numbered anew.
import {readFileSync} from 'node:fs'
import {posix} from 'node:path'
import {decodeFragment, userContent} from '../../markdown/links/anchors.js'
import {findPageLinks} from '../../markdown/links/links-to-pages.js'
import {withAnchor} from '../../markdown/links/relink.js'
import {siteOf} from '../../markdown/sites/flavors.js'
import type {RenamedAnchors, Splice} from '../../model/changes.js'
import {memoize, once} from '../../model/collections.js'
import {checkSize} from '../../model/limits.js'
import {splitBom} from '../../model/lines.js'
import type {Settings} from '../../model/settings.js'
import {tryTo} from '../../model/try-to.js'
import {parseDocument} from '../../pipeline/run.js'
import {decode} from '../encoding.js'
import {findNames} from '../find-files.js'
import type {Environment} from '../git.js'
import {realPath, relativeName} from '../paths.js'
import {createResolver, routeOf} from './page-paths.js'

/** A page whose anchors change. */
interface Renumbered extends Pick<Settings, 'flavor'> {
  path: string
  renamed: RenamedAnchors
}

/** A link that would lead to another heading. */
export interface StaleLink {
  /** The real path of its page, and its name in the repository. */
  path: string
  name: string
  line: number
  anchor: string
  /** What corrects it, unless nothing can. */
  splice: Splice | undefined
}

export class IncomingLinks {
  readonly #root: string
  readonly #pages: () => Array<{path: string; name: string}>
  readonly #resolve = once(() => createResolver(this.#pages().map(({name}) => name)))
  readonly #read = memoize(readPage)

  constructor(root: string, {env}: Pick<Environment, 'env'>) {
    this.#root = realPath(root)
    this.#pages = once(() => findNames(['.'], {cwd: this.#root, env}).map(({real, name}) => ({path: real, name})))
  }

  /** `textOf` gives the text of a page by its real path, where that is not what the disk has. */
  findStale({path, renamed, flavor}: Renumbered, textOf: (path: string) => string | undefined): StaleLink[] {
    const real = realPath(path)
    const targets = new Set([
      relativeName(this.#root, real),
      ...this.#pages().flatMap((page) => (page.path === real ? page.name : []))
    ])
    const site = siteOf({flavor})
    // The spelling of a name may differ, but a word of it is there. A folder's page is also `..` or `/`.
    const words = [...targets].map((name) =>
      /(?:index|readme)\.\w+$/i.test(name) ? '' : (/[a-z]+/i.exec(posix.basename(routeOf(name)))?.[0] ?? '')
    )
    const mention = new RegExp(`(?:${words.join('|')}|%)[^#\\n]{0,300}#`, 'i')
    const seen = new Set<string>()

    return this.#pages().flatMap((page) => {
      const [bom, text] = splitBom(textOf(page.path) ?? this.#read(page.path))
      if (!text.includes('#') || !(page.path === real || mention.test(text))) return []
      return findLinksIn(text, {filePath: page.name, flavor}).flatMap(({start, end, line, form, path: written}) => {
        const fragment = text.slice(start, end)
        const own = decodeFragment(fragment).replace(/\\(?=\W|_)/g, '')
        const names = [own, ...(site.explicitIds === 'text' ? [own.replace(userContent, '').toLowerCase()] : [])]
        const anchor = [...names, ...(form === 'wiki' ? [site.slug(own.trim())] : [])].find((name) => renamed.has(name))
        if (!anchor) return []
        const {pages, isSure} = this.#resolve()(written, page.name, form !== 'url')
        // A page with several names is read under each of them.
        const place = `${start} ${page.path}`
        if (!pages.some((name) => targets.has(name)) || seen.has(place)) return []
        seen.add(place)
        const {base, name} = renamed.get(anchor)!
        // A heading's text always means the first heading that has it.
        const mustStay = !isSure || (form === 'wiki' && anchor === base)
        const splice = {start: start + bom.length, end: end + bom.length, text: withAnchor(fragment, base, name)}
        return {...page, line, anchor, splice: mustStay ? undefined : splice}
      })
    })
  }
}

/** A page in another encoding still shows its links. */
function readPage(path: string): string {
  const bytes = tryTo(() => readFileSync(path))
  return tryTo(() => decode(bytes!).text) ?? bytes?.toString('latin1') ?? ''
}

/** In a page that cannot be parsed, code counts too. */
function findLinksIn(text: string, settings: Settings): ReturnType<typeof findPageLinks> {
  const tree = tryTo(() => {
    checkSize(text)
    return parseDocument(text, settings).tree
  })
  return findPageLinks(tree ?? {type: 'root', children: []}, text)
}

/** Why a move that makes a link stale is refused. `cause` tells why the link cannot follow, if it could be corrected. */
export function describeStale({name, line, anchor, splice}: StaleLink, cause: string): string {
  const why = splice ? cause : 'that link cannot be corrected'
  return `${name} (line ${line}) links to #${anchor}, which would lead to another heading, and ${why}`
}

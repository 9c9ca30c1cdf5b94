// Tells which page of a repository the path in a link leads to. All names count from its root.
import {posix} from 'node:path'
import {append} from '../../model/collections.js'

/** `docs/api.md`, `docs/api.html`, `docs/api/` and `docs/api/index.md` are all `docs/api`. */
export function routeOf(name: string): string {
  return name.replace(/\.(?:mdx?|markdown|html?)$/i, '').replace(/(?:^|\/)(?:_?index|readme)$|\/$/i, '')
}

/** Docusaurus and others serve `01-start/02-api.md` as `start/api`. */
function routesOf(page: string): string[] {
  const route = routeOf(page)
  return [
    ...new Set([route, route.replace(/(?<=^|\/)\d+[-_.](?=[^/]+$)/, ''), route.replace(/(?<=^|\/)\d+[-_.]/g, '')])
  ]
}

/** The pages that a link may lead to. It is sure only if that is one, found by the rules of its kind. */
interface Resolved {
  pages: readonly string[]
  isSure: boolean
}

/** `isByName` tells that the link may name a page anywhere, as wiki links and Hugo's `relref` do. */
export function createResolver(pages: readonly string[]): (path: string, from: string, isByName: boolean) => Resolved {
  const [byRoute, byLastPart] = [new Map<string, string[]>(), new Map<string, string[]>()]
  for (const page of pages) {
    for (const route of routesOf(page)) append(byRoute, route, page)
    for (const last of new Set(routesOf(page).map((route) => posix.basename(route).toLowerCase())))
      append(byLastPart, last, page)
  }
  const at = (path: string): string[] => {
    const name = posix.normalize(path).replace(/^\.\/?$/, '')
    const all = byRoute.get(routeOf(name)) ?? []
    return all.includes(name) ? [name] : all
  }
  const endingIn = (route: string): string[] =>
    (byLastPart.get(posix.basename(route).toLowerCase()) ?? []).filter((page) =>
      routesOf(page).some((each) => `/${each}`.toLowerCase().endsWith(`/${route}`.toLowerCase()))
    )
  const sure = (found: readonly string[]): Resolved => ({pages: found, isSure: found.length === 1})

  /** The site's root is some folder above the linking page, and the site may be served under a prefix. */
  function fromRoot(path: string, from: string): Resolved {
    if (at(path).length > 0 && /\.(?:mdx?|markdown)$/i.test(path)) return sure(at(path))
    const roots = from.split('/').map((_, count, parts) => parts.slice(0, count).join('/'))
    const above = roots.flatMap((root) => at(posix.join(root, path)))
    if (above.length > 0) return sure(above)
    const parts = routeOf(path).split('/')
    const found = parts.map((_, start) => endingIn(parts.slice(start).join('/')))
    return found[0]!.length > 0 ? sure(found[0]!) : {pages: found.find(({length}) => length > 0) ?? [], isSure: false}
  }

  return (path, from, isByName) => {
    if (path === '') return sure([from])
    if (path.startsWith('/')) return fromRoot(path.slice(1), from)
    const beside = at(posix.join(posix.dirname(from), path))
    if (beside.length > 0) return sure(beside)
    if (isByName) return sure(at(path).length > 0 ? at(path) : endingIn(routeOf(path)))
    // A site that serves `guide.md` as `guide/` counts from there.
    return sure(/\.(?:mdx?|markdown)$/i.test(path) ? [] : at(posix.join(routeOf(from), path)))
  }
}

import {dirname} from 'node:path'
import {createRenderer} from '../../apply/render.js'
import type {SortedSource} from '../../model/changes.js'
import type {Settings} from '../../model/settings.js'
import {run, sortMarkdownSource, type OnSorted, type PlainResult} from '../../pipeline/run.js'
import {findRepository} from '../git.js'
import {realPath} from '../paths.js'
import {describeStale, IncomingLinks} from './incoming-links.js'

/**
 * Sorts a page while no other can change, as in an editor. Its links to itself by name follow, and a move that another
 * page's link would not survive is refused. `home` stands for the repository outside git.
 */
export function sortAlone(
  text: string,
  settings: Settings,
  path: string,
  home: string,
  onSorted?: OnSorted
): PlainResult {
  if (!settings.check) return sortAndLock(text, settings, path, home, onSorted).result
  const lockedAnchors = settings.fixes ? findLocks(text, settings, path, home) : undefined
  return run(sortMarkdownSource, text, {...settings, lockedAnchors}, onSorted)
}

/** The anchors that no fix may rename, since a link names them by the path of their page. */
export function findLocks(text: string, settings: Settings, path: string, home: string): Map<string, string> {
  return sortAndLock(text, settings, path, home).lockedAnchors
}

function sortAndLock(
  text: string,
  settings: Settings,
  path: string,
  home: string,
  onSorted?: OnSorted
): {result: PlainResult; lockedAnchors: Map<string, string>} {
  const links = new IncomingLinks(findRepository(dirname(path)) ?? home, process)
  const [own, lockedAnchors] = [realPath(path), new Map<string, string>()]
  for (;;) {
    let renamed: SortedSource['renamed']
    const result = run(sortMarkdownSource, text, {...settings, lockedAnchors, check: false}, (sorted) => {
      renamed = sorted.renamed
      onSorted?.(sorted)
    })
    const textOf = (page: string): string | undefined => (page === own ? result.value : undefined)
    const stale =
      renamed?.size && settings.relink !== false ? links.findStale({...settings, path, renamed}, textOf) : []
    const unfollowed = stale.filter(
      (link) => (link.path !== own || !link.splice || settings.check) && !lockedAnchors.has(link.anchor)
    )
    if (unfollowed.length === 0) {
      const splices = stale.flatMap(({splice, path}) => (path === own && splice) || [])
      return {result: {...result, value: createRenderer(result.value, splices)()}, lockedAnchors}
    }
    for (const link of unfollowed)
      lockedAnchors.set(link.anchor, describeStale(link, 'only `scoped-sort --write` on both pages can correct it'))
  }
}

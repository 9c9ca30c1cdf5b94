// All that differs between the sites that the option `flavor` names.
import type {Flavor} from '../../model/settings.js'

export interface Site {
  /** The files and folders that make a folder such a site. */
  configNames: readonly string[]
  /** Whether Python-Markdown reads its blocks, and not a CommonMark parser. */
  isPythonMarkdown: boolean
  /**
   * What a heading's `{#id}` does. It is `text`, as are `{.wide}` and `:smile:`. Or it is `reserved` before any heading is
   * numbered. Or it must be `unique`: the build fails if an earlier heading has got the same anchor.
   */
  explicitIds: 'text' | 'reserved' | 'unique'
  slug(text: string): string
  /** Returns a function that takes the headings' anchors in order, and numbers the repeats. */
  createNumberer(explicitIds: Iterable<string>): (base: string) => string
}

/** `usage`, `usage-1`, `usage-2` */
function countWithHyphen(explicitIds: Iterable<string>): (base: string) => string {
  const repeats = new Map(Array.from(explicitIds, (id) => [id, 0]))
  return (base) => {
    let name = base
    while (repeats.has(name)) name = `${base}-${repeats.set(base, repeats.get(base)! + 1).get(base)}`
    repeats.set(name, 0)
    return name
  }
}

/** `usage`, `usage_1`, `usage_2`. A number that ends the heading itself is counted on, and no anchor is empty. */
function countWithUnderscore(explicitIds: Iterable<string>): (base: string) => string {
  const taken = new Set(explicitIds).add('')
  const latest = new Map<string, string>()
  return (base) => {
    let name = latest.get(base) ?? base
    while (taken.has(name)) {
      const [, stem = name, number = 0] = /^(.*)_(\d{1,15})$/.exec(name) ?? []
      name = `${stem}_${Number(number) + 1}`
    }
    taken.add(name)
    latest.set(base, name)
    return name
  }
}

const droppedByGitHub = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu

export const sites: Readonly<Record<Flavor, Site>> = {
  github: {
    configNames: [],
    isPythonMarkdown: false,
    explicitIds: 'text',
    slug: (text) => text.toLowerCase().replace(droppedByGitHub, '').replaceAll(' ', '-'),
    createNumberer: countWithHyphen
  },
  mkdocs: {
    configNames: ['mkdocs.yml', 'mkdocs.yaml', 'zensical.toml'],
    isPythonMarkdown: true,
    explicitIds: 'reserved',
    // Python-Markdown's `toc`
    slug: (text) =>
      text
        .normalize('NFKD')
        .replace(/[^\w\t-\r -]/g, '')
        .trim()
        .toLowerCase()
        .replace(/[\s-]+/g, '-'),
    createNumberer: countWithUnderscore
  },
  vitepress: {
    configNames: ['.vitepress'],
    isPythonMarkdown: false,
    explicitIds: 'unique',
    // `@mdit-vue/shared`
    slug: (text) =>
      text
        .normalize('NFKD')
        .replace(/[\u0300-\u036F]|[^ -\uFFFF]/g, '')
        .split(/[\s!-/:-@[-`{-~“”‘’]+/)
        .filter(Boolean)
        .join('-')
        .replace(/^\d/, '_$&')
        .toLowerCase(),
    createNumberer: countWithHyphen
  }
}

export function siteOf({flavor = 'github'}: {flavor?: Flavor}): Site {
  return sites[flavor]
}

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

/** `following` gives the name to try after one that is taken. */
function createNumberer(
  reserved: Iterable<string>,
  following: (name: string, base: string) => string
): (base: string) => string {
  const taken = new Set(reserved)
  const latest = new Map<string, string>()
  return (base) => {
    let name = latest.get(base) ?? base
    while (taken.has(name)) name = following(name, base)
    taken.add(name)
    latest.set(base, name)
    return name
  }
}

/** `usage`, `usage-1`, `usage-2` */
const countWithHyphen: Site['createNumberer'] = (explicitIds) =>
  createNumberer(explicitIds, (name, base) => `${base}-${Number(name.slice(base.length + 1)) + 1}`)

/** `usage`, `usage_1`, `usage_2`. A number that ends the heading itself is counted on, and no anchor is empty. */
const countWithUnderscore: Site['createNumberer'] = (explicitIds) =>
  createNumberer([...explicitIds, ''], (name) => {
    const [, stem = name, number = 0] = /^(.*)_(\d{1,15})$/.exec(name) ?? []
    return `${stem}_${Number(number) + 1}`
  })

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

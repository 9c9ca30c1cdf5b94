import * as frontmatter from 'remark-frontmatter'
import * as gfm from 'remark-gfm'
import * as math from 'remark-math'
import * as mdx from 'remark-mdx'
import * as parse from 'remark-parse'
import * as unified from 'unified'
import type {Load, Modules} from './packages.js'

const modules: Partial<Modules> = {
  unified,
  'remark-parse': parse,
  'remark-gfm': gfm,
  'remark-frontmatter': frontmatter,
  'remark-math': math,
  'remark-mdx': mdx
}

/** For a browser, a worker or an edge runtime: remark, and no native code. */
export const load: Load = (name) => {
  const found = modules[name]
  if (!found) throw new Error(`Cannot load ${name}`)
  return found
}

export function heapLimit(): number {
  return Infinity
}

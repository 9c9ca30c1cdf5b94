/** The packages that parse. `#load` gives them in the way that suits the platform. */
export interface Modules {
  satteri: typeof import('satteri')
  unified: typeof import('unified')
  'remark-parse': typeof import('remark-parse')
  'remark-gfm': typeof import('remark-gfm')
  'remark-frontmatter': typeof import('remark-frontmatter')
  'remark-math': typeof import('remark-math')
  'remark-mdx': typeof import('remark-mdx')
}

/** Throws if the package is not installed. */
export type Load = <Name extends keyof Modules>(name: Name) => Modules[Name]

import type {Plan} from '../pipeline/plan-markdown.js'

/** Carries out a plan on its tree. Returns a function that takes it back and, called again, repeats it. */
export function applyToTree({layout, edits}: Plan): () => void {
  const changes: Array<{node: object; fields: Record<string, unknown>}> = [
    ...layout.parents().map((node) => ({node, fields: {children: layout.children(node)}})),
    ...edits.map(({node, changes}) => ({node, fields: {...changes}}))
  ]
  const toggle = (): void => {
    for (const {node, fields} of changes) {
      const target = node as Record<string, unknown>
      for (const name of Object.keys(fields)) [target[name], fields[name]] = [fields[name], target[name]]
    }
  }
  toggle()
  return toggle
}

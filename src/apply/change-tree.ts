import type {NodeEdit} from '../model/changes.js'

/** Gives nodes their new fields. Returns a function that takes that back and, called again, repeats it. */
export function changeTree(edits: ReadonlyArray<Pick<NodeEdit, 'node' | 'fields'>>): () => void {
  const swaps = edits.map(({node, fields}) => ({
    target: node as unknown as Record<string, unknown>,
    fields: {...fields}
  }))
  const toggle = (): void => {
    for (const {target, fields} of swaps)
      for (const name of Object.keys(fields)) [target[name], fields[name]] = [fields[name], target[name]]
  }
  toggle()
  return toggle
}

import type {Nodes} from 'mdast'

/** Puts a text in place of the source from `start` up to `end`. */
export interface Splice {
  start: number
  end: number
  text: string
}

/** A change that follows from the new order and is no move of blocks, such as a corrected link. */
export interface Edit {
  node: Nodes
  /** The node's new fields. */
  changes: Readonly<Record<string, unknown>>
  /** The same change to the node's source, in offsets from its start. */
  locate(written: string, source: string): Splice[]
}

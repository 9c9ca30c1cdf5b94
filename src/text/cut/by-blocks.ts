import type {Span} from '../../model/changes.js'
import {endOf} from '../../model/lines.js'
import {fitBlocks} from '../fit.js'
import {bracketAround} from '../lex/brackets.js'
import type {MarkedText} from '../lex/read-text.js'
import {splitArguments} from '../safety/argument-kinds.js'
import type {CutOptions, TextScope} from '../scope.js'
import {listIn} from './list-separators.js'
import {readBlocks} from './blocks-to-entries.js'
import type {Block} from './split-blocks.js'

/** Makes scopes of a run of blocks. This is how text is cut unless an option or another tool's marker says otherwise. */
export function cutByBlocks(text: MarkedText, run: readonly Block[], options: CutOptions): TextScope[] {
  const {settings, depth, header, chosenBy} = options
  const bracket = text.depth[run[0]!.first]! > 0 ? bracketAround(text.brackets, text.starts[run[0]!.first]!) : undefined
  const isList = !!bracket && listIn(text, bracket)?.separator === ','
  const spanOf = ({keyStart, last}: Block): Span => ({start: keyStart, end: endOf(text, last)})
  return (isList ? splitArguments(text, bracket, run, spanOf) : [run]).map((blocks) => {
    const spans = blocks.map(({first, last}) => ({start: text.starts[first]!, end: endOf(text, last)}))
    const read: TextScope['read'] = (sorted) => readBlocks(text, blocks, spans.map(sorted), options, bracket)
    const fit: TextScope['fit'] = (move, layer) => fitBlocks(text, blocks, move, layer)
    const {joiner} = settings
    return {
      kind: 'block',
      depth,
      header,
      settings,
      chosenBy,
      spans,
      joiner,
      read,
      fit,
      isReadAgain: joiner === undefined && !text.language.isProse
    }
  })
}

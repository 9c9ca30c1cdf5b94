import {changeTree} from '../apply/change-tree.js'
import type {SortedSource} from '../model/changes.js'
import {applyVerified} from './apply-verified.js'
import type {MarkdownPlan} from './plan-markdown.js'

/** Carries out a plan on the text that its tree was parsed from. A check only learns which moves are safe. */
export function applyToText(first: MarkdownPlan, check = false): SortedSource {
  const {source = '', parse} = first.document
  const {plan, text, tree} = applyVerified(first, check)
  const second = plan.secondPass?.({tree, source: text, parse})
  const last = second && applyVerified(second)
  // The second pass repeats what the first has said, but for what fails its own verification.
  const added =
    last?.plan.messages.filter(
      ({reason}) => last.plan !== second && !second!.messages.some((each) => each.reason === reason)
    ) ?? []
  return {text: check ? source : (last?.text ?? text), messages: [...plan.messages, ...added], checked: plan.checked}
}

/** Carries out a plan on its tree. Returns a function that runs some work on the tree as it was. */
export function applyToTree(first: MarkdownPlan): <T>(work: () => T) => T {
  const apply = ({sortedTree, edits}: MarkdownPlan): (() => void) => changeTree([...sortedTree.edits(), ...edits])
  const toggles = [apply(first)]
  const second = first.secondPass?.(first.document)
  if (second) toggles.push(apply(second))
  return (work) => {
    for (const toggle of toggles.toReversed()) toggle()
    try {
      return work()
    } finally {
      for (const toggle of toggles) toggle()
    }
  }
}

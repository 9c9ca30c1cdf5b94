import type {Root} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {settle} from './apply-verified.js'
import {applyToTree} from '../apply/change-tree.js'
import {noteRivals} from '../markdown/links/duplicate-targets.js'
import {makePlan, type Plan} from './plan-markdown.js'
import {surveyDocument, type Document} from '../markdown/scopes/find-scopes.js'
import type {Settings} from '../model/settings.js'

export interface Outcome {
  text: string
  messages: VFileMessage[]
}

/** Nothing, where the document is to be left alone. */
export function planDocument(document: Document, settings: Settings, isReview = false): Plan | undefined {
  const survey = surveyDocument(document, settings)
  if (!survey) return undefined
  noteRivals(survey)
  return makePlan(survey, {check: settings.check, isReview})
}

/** Carries out a plan on the text that its tree was parsed from. In check mode it only learns which moves are safe. */
export function sortSource(
  first: Plan | undefined,
  source: string,
  parse: (text: string) => Root,
  settings: Settings
): Outcome {
  if (!first) return {text: source, messages: []}
  const {plan, text, tree} = settle(first, source, parse, {check: settings.check})
  if (settings.check) return {text: source, messages: plan.messages}
  const review = plan.needsReview ? planDocument({tree, source: text, parse}, settings, true) : undefined
  return {text: review ? settle(review, text, parse, {isReview: true}).text : text, messages: plan.messages}
}

/** Carries out a plan on its tree. Returns a function that runs some work on the tree as it was. */
export function sortTree(plan: Plan, settings: Settings): <T>(work: () => T) => T {
  const toggles = [applyToTree(plan)]
  const review = plan.needsReview ? planDocument(plan.survey.document, settings, true) : undefined
  if (review) toggles.push(applyToTree(review))
  return (work) => {
    for (const toggle of toggles.toReversed()) toggle()
    try {
      return work()
    } finally {
      for (const toggle of toggles) toggle()
    }
  }
}

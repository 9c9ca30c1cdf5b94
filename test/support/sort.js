import {expect} from 'vitest'
import {sortMarkdown, sortText} from '../../src/api.js'
import remarkScopedSort from '../../src/index.js'
import {fullRemark} from './trees.js'

export const reportsOf = ({messages}) => messages.map(({ruleId, line}) => `${ruleId}@${line}`)

/** Sorts through both parsers and the plugin, and once more to see that nothing is left to do. */
export function expectSorted(input, output = input, options = {}, reports = []) {
  for (const parser of ['auto', 'remark']) {
    const result = sortMarkdown(input, {...options, parser})
    expect(result.value).toBe(output)
    expect(reportsOf(result)).toEqual(reports)
  }
  if (!options.lines) expect(sortMarkdown(output, options).value).toBe(output)
  if (options.filePath || reports.some((report) => /^(bad|limit)/.test(report))) return
  const file = fullRemark().use(remarkScopedSort, options).processSync(input)
  expect(String(file).trimEnd()).toBe(output.trimEnd())
  expect(reportsOf(file)).toEqual(reports)
}

const asList = (texts) => texts.map((text) => `- ${text}\n`).join('')

/** Expects the texts to come out in this order, from the opposite one and from a rotated one. */
export function expectOrder(texts, options) {
  for (const given of [texts.toReversed(), [...texts.slice(1), texts[0]]]) {
    const result = sortMarkdown(asList(given), options)
    expect(result.value).toBe(asList(texts))
    expect(result.messages).toEqual([])
  }
}

/** Sorts plain text with each kind of line end, and once more to see that nothing is left to do. */
export function expectText(input, output = input, options = {}, reports = []) {
  for (const end of ['\n', '\r\n', '\r']) {
    const result = sortText(input.replaceAll('\n', end), options)
    expect({value: result.value, reports: reportsOf(result)}).toEqual({value: output.replaceAll('\n', end), reports})
  }
  if (!options.lines) expect(sortText(output, options).value).toBe(output)
}

/** What a check says, each with its line. */
export const reasonsOf = (text, options, sort = sortMarkdown) =>
  sort(text, {...options, check: true}).messages.map(({line, reason}) => `${line} ${reason}`)

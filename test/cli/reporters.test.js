import {Writable} from 'node:stream'
import {expect, test} from 'vitest'
import {reporters} from '../../src/cli/reporters/index.js'
import {writeJson} from '../../src/cli/reporters/write-json.js'

const message = {line: 2, column: 1, ruleId: 'unsorted', source: 'remark-scoped-sort', reason: 'Why', fatal: false}

function printedAsJson(more) {
  const report = {name: 'a.md', status: 'unsorted', messages: [{...message, ...more}]}
  return JSON.parse(JSON.stringify(reporters.json.document([report], {flags: {}})))[0].messages[0]
}

test('JSON has the end and the fix of a message', () => {
  const place = {start: {line: 2, column: 1}, end: {line: 3, column: 4}}
  const fix = {range: [0, 7], text: '- a\n- b'}
  expect(printedAsJson({place, fix})).toEqual({...message, severity: 'warning', endLine: 3, endColumn: 4, fix})
})

test('JSON has neither for a message at a point', () => {
  expect(printedAsJson({place: {line: 2, column: 1}})).toEqual({...message, severity: 'warning'})
})

test('JSON is written in pieces, each when the reader has taken the last, so that no string holds all of it', async () => {
  const fix = {range: [0, 9], text: `- "a"\n\u202E${'b'.repeat(200_000)}`}
  const whole = [{messages: Array.from({length: 30}, () => ({fix, none: undefined, rest: [undefined, null, {}, []]}))}]
  let [written, mostWaiting] = ['', 0]
  const slow = new Writable({
    write(piece, _, done) {
      written += piece
      mostWaiting = Math.max(mostWaiting, slow.writableLength)
      setImmediate(done)
    }
  })
  await writeJson(whole, slow)
  expect(mostWaiting).toBeLessThan(2 ** 21)
  expect(written === `${JSON.stringify(whole).replaceAll('\u202E', '\\u202e')}\n`).toBe(true)
})

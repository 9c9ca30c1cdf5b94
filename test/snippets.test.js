import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {readExamples} from '../docs/playground/manual.ts'
import {preview} from '../docs/playground/src/preview.ts'
import {sortMarkdown, sortText} from '../src/api.js'
import {bin, project, root} from './support/command.js'

const text = "- it's\n- b, c\n- a --> b\n- c\n- b\n"
const awkward = [{pin: 'b, c'}, {first: ["it's", 'c']}, {only: '/-->|^[bc]*/', reverse: true}, {match: '\\w$'}]
const states = [
  ...readExamples(join(root, 'docs')),
  ...awkward.flatMap((options) =>
    ['md', 'mdx'].map((mode) => ({name: JSON.stringify(options), text, mode, json: JSON.stringify(options)}))
  )
]

test.each(states)('the playground’s command, marker and config give its result: $name', async (state) => {
  const {value, command, marker, config} = preview(state)
  const file = `file.${state.mode}`
  const {cwd, run} = project({[file]: state.text, 'options.json': config})
  expect(value).not.toBe(state.text)
  expect(
    spawnSync('bash', ['-c', command.replace('npx remark-scoped-sort', `node "${bin}"`)], {cwd, encoding: 'utf8'})
      .stdout
  ).toBe(value)
  expect((await run(['--config', 'options.json', ...(state.mode === 'txt' ? ['--text'] : []), file])).stdout).toBe(
    value
  )
  expect(marker === undefined).toBe(JSON.parse(config).target === 'kept')
  if (marker === undefined) return
  const sort = state.mode === 'txt' ? sortText : sortMarkdown
  const withMarker = (body) =>
    marker.includes(' file')
      ? body.replace(/^(?:---\n[^]*?\n---\n)?/, (front) => `${front}${marker}\n\n`)
      : body.replace('// scoped-sort', marker)
  expect(sort(withMarker(state.text), {filePath: file}).value).toBe(withMarker(value))
})

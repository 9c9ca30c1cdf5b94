import {join} from 'node:path'
import {defaultClientConditions, defineConfig} from 'vite'
import {comparators, readExamples} from './manual.ts'

const root = import.meta.dirname

const manual = {
  name: 'manual',
  resolveId: (id) => (id === 'virtual:manual' ? `\0${id}` : undefined),
  load(id) {
    if (id !== '\0virtual:manual') return undefined
    const values = {examples: readExamples(join(root, '..')), comparators: Object.keys(comparators)}
    return Object.entries(values)
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)}\n`)
      .join('')
  }
}

export default defineConfig({
  root,
  base: './',
  plugins: [manual],
  resolve: {
    alias: {'#load': join(root, '../../src/parse/load-parsers-bundled.ts')},
    // Without it, remark decodes entities through the DOM, which a worker lacks.
    conditions: ['worker', ...defaultClientConditions]
  },
  optimizeDeps: {entries: ['index.html', 'src/worker.ts']},
  worker: {format: 'es'},
  build: {chunkSizeWarningLimit: 1000}
})

import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vitest/config'

const alias = [
  {find: '#load', replacement: fileURLToPath(new URL('src/node/load-parsers-for-api.ts', import.meta.url))}
]
/** With `--mode built`, the quick tests import the public entries from dist/, where internal names are shortened. */
const builtAlias = [
  {
    find: /^(?:\.\.\/)+src\/(index|api|satteri)\.js$/,
    replacement: `${fileURLToPath(new URL('dist', import.meta.url))}/$1.js`
  }
]
const testTimeout = process.env.RUNS ? 0 : 120_000

/** The tests that take long, and those that replace a module and so need a process of their own. */
const long = [
  'test/properties/*.test.js',
  'test/{docs,snippets,types}.test.js',
  'test/{cli/faults,cli/output,cli/signals,cli/since-hooks,model/limits,node/access}.test.js'
]

export default defineConfig(({mode}) => ({
  test: {
    maxWorkers: '100%',
    coverage: {include: ['src/**/*.ts'], reporter: ['text-summary', 'json'], thresholds: {branches: 95}},
    projects: [
      {
        resolve: {alias: [...alias, ...(mode === 'built' ? builtAlias : [])]},
        // Loading the engine and remark anew for each file would take longer than the tests do.
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['test/e2e/**', ...long],
          isolate: false,
          testTimeout
        }
      },
      {resolve: {alias}, test: {name: 'long', include: long, testTimeout}},
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.js'],
          testTimeout: 600_000,
          hookTimeout: 900_000,
          fileParallelism: false
        }
      }
    ]
  }
}))

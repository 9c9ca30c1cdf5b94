import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vitest/config'

const alias = {'#load': fileURLToPath(new URL('src/node/load-parsers-for-api.ts', import.meta.url))}

export default defineConfig({
  test: {
    coverage: {include: ['src/**/*.ts'], reporter: ['text-summary', 'json'], thresholds: {branches: 95}},
    projects: [
      {
        resolve: {alias},
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['test/e2e/**'],
          testTimeout: process.env.RUNS ? 0 : 120_000
        }
      },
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
})

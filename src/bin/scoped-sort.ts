#!/usr/bin/env node
import {isMainThread, workerData} from 'node:worker_threads'
import {main} from '../cli/main.js'
import {runAsProcess} from '../cli/terminal.js'
import type {Work} from '../cli/threads.js'
import {preload} from '../node/load-parsers-lazily.js'

async function help(): Promise<void> {
  await preload()
  await (await import('../cli/threads.js')).work(workerData as Work)
}

void (isMainThread ? runAsProcess(main, new URL(import.meta.url)) : help())

// Preloaded into each measured process: reports its peak memory, in KiB, on descriptor 3.
process.on('exit', () => {
  // Threads preload this too.
  if (process.getBuiltinModule('node:worker_threads').isMainThread)
    process.getBuiltinModule('node:fs').writeSync(3, String(process.resourceUsage().maxRSS))
})

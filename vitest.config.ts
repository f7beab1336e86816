import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{src-*,scripts}/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // No test mocks a module, so files share a process and what it has loaded and compiled.
    isolate: false,
    // The default leaves a core idle, which of two is half.
    maxWorkers: availableParallelism(),
  },
})

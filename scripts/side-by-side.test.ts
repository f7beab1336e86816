import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

test('commands run side by side fail if any one does, whichever ends last', () => {
  const status = (...commands) => spawnSync(process.execPath, ['scripts/side-by-side.mjs', ...commands]).status
  expect([status('exit 0', 'exit 0'), status('exit 3', 'node -v'), status('exit 0', 'no-such-command')]).toEqual([
    0, 1, 1,
  ])
})

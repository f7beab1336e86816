import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'e2e',
  // A test spends much of its time waiting on one process, so a second fills the gaps.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
})

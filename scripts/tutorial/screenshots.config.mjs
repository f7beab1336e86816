export default {
  testMatch: 'screenshots.mjs',
  outputDir: '../../test-results',
  timeout: 600_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
}

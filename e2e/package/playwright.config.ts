import { defineConfig } from '@playwright/test'
import base from '../../playwright.config'

// One at a time: `npm pack` rebuilds out/solver, which the other tests package.
export default defineConfig({ ...base, testDir: '.', testMatch: '*.package.ts', timeout: 900_000, workers: 1 })

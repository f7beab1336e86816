import { defineConfig } from '@playwright/test'
import usual from '../../playwright.config'

export default defineConfig({ ...usual, workers: 1, testDir: '.', testMatch: '*.long.ts', timeout: 600_000 })

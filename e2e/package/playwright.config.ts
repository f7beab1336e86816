import { defineConfig } from '@playwright/test'
import base from '../../playwright.config'

export default defineConfig({ ...base, testDir: '.', testMatch: '*.package.ts', timeout: 900_000 })

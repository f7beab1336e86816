import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { SQLITE } from './scripts/package/app-packages.mjs'
import { pageAssets } from './scripts/package/page-assets.mjs'

const assets = pageAssets()

// The targets are those of the oldest Electron that Scarp runs on. The solver is built by scripts/build-solver.mjs.
export default defineConfig({
  main: { build: { target: 'node20', lib: { entry: 'src-main/index.ts' }, externalizeDeps: { include: [SQLITE] } } },
  // A sandboxed preload must be CommonJS.
  preload: { build: { target: 'node20', lib: { entry: 'src-main/preload.ts', formats: ['cjs'] } } },
  renderer: {
    root: 'src-renderer',
    plugins: [vue(), assets.page],
    worker: { format: 'es', plugins: () => [assets.worker] },
    build: {
      target: 'chrome130',
      chunkSizeWarningLimit: 8000,
      rolldownOptions: { input: 'src-renderer/index.html', checks: { pluginTimings: false } },
    },
  },
})

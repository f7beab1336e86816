// The application for this computer, without an installer, on the Electron that with-electron.mjs found.
import { rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import config, { appFiles, makeIcons } from '../../electron-builder.mjs'
import { SQLITE } from './app-packages.mjs'
import { packageFolder } from './notices.mjs'

const { ELECTRON_OVERRIDE_DIST_PATH: runtime, SCARP_SQLITE_ADDON: fallbackAddon } = process.env

const WARNING = `This copy of Scarp is for tests only. It runs on a third party's repackaging of an Electron that is no longer
maintained. Do not give it to anyone: \`npm run dist\` makes the packages that may be distributed.
`

function onFallback() {
  const sqlite = {
    from: dirname(fallbackAddon),
    to: `node_modules/${SQLITE}/build/Release`,
    filter: [basename(fallbackAddon)],
  }
  return {
    ...config,
    directories: { ...config.directories, output: 'release/test-only' },
    extraMetadata: { ...config.extraMetadata, productName: 'Scarp (test only)' },
    linux: { ...config.linux, executableName: 'scarp-test-only', files: appFiles(sqlite) },
    electronDist: runtime,
    beforePack: makeIcons,
    afterExtract({ appOutDir }) {
      // Whatever the fallback has there is not Scarp's.
      rmSync(join(appOutDir, 'resources'), { recursive: true })
      writeFileSync(join(appOutDir, 'TEST-ONLY.txt'), WARNING)
    },
  }
}

export default fallbackAddon
  ? onFallback()
  : { ...config, electronDist: runtime ?? join(packageFolder('electron'), 'dist') }

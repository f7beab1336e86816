import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'

const { version } = createRequire(import.meta.url)('electron/package.json')

/** An official distribution names its version in a file, which the fallback lacks. */
function isOfficial(folder) {
  try {
    return readFileSync(resolve(folder, 'version'), 'utf8').trim().replace(/^v/, '') === version
  } catch {
    return false
  }
}

/**
 * Left alone, electron-builder downloads the official Electron; this refuses any other that it
 * is pointed at, or that this shell uses.
 */
export function requireOfficialRuntime({ packager: { config, projectDir } }) {
  const given = config.electronDist ?? process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (!given || isOfficial(resolve(projectDir, given))) return
  throw new Error(
    `${given} is not the official Electron ${version}, so nothing may be distributed on it. ` +
      '`npm run package` makes a test-only application on the fallback runtime.',
  )
}

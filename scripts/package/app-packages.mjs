import manifest from '../../package.json' with { type: 'json' }

/** The page draws with its own canvas, and has its own copy of the font. */
export const COMMAND_LINE_ONLY = ['@expo-google-fonts/biz-udpgothic', '@napi-rs/canvas', 'commander']

/** A development dependency, so that the command line installs without it: it needs Node 22. */
export const SQLITE = 'better-sqlite3'

/** What the main and solver processes of the desktop application load from node_modules. */
export const APP_PACKAGES = [
  ...Object.keys(manifest.dependencies).filter((name) => !COMMAND_LINE_ONLY.includes(name)),
  SQLITE,
]

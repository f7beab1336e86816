// The desktop packages. docs/install.md says how to make them, and which have been tried.
import { join } from 'node:path'
import manifest from './package.json' with { type: 'json' }
import { COMMAND_LINE_ONLY, SQLITE } from './scripts/package/app-packages.mjs'
import { writeIcons } from './scripts/package/icons.mjs'
import { requireOfficialRuntime } from './scripts/package/official-runtime.mjs'

const ICONS = 'out/icons'
const MIME_TYPE = 'application/x-scarp-project'
const DOCUMENT_TYPE = 'org.scarp.project'

export const makeIcons = () => writeIcons(join(import.meta.dirname, ICONS))

/** What goes into app.asar, with SQLite's addon from the `sqlite` file set. */
export function appFiles(sqlite) {
  return [
    'out/{main,preload,renderer}/**',
    'out/solver/{utility.entry.js,chunks/**}',
    'resources/examples',
    ...COMMAND_LINE_ONLY.map((name) => `!node_modules/${name}{,-*}/**`),
    '!node_modules/**/*.{map,ts,mts,cts}',
    { from: `node_modules/${SQLITE}`, to: `node_modules/${SQLITE}`, filter: ['package.json', 'lib'] },
    sqlite,
  ]
}

/** better-sqlite3 comes compiled for every platform, and through Node-API it needs no rebuilding for Electron. */
function filesFor(platform) {
  const prebuilds = `node_modules/${SQLITE}/prebuilds`
  return appFiles({ from: prebuilds, to: prebuilds, filter: [`${platform}-\${arch}.node`] })
}

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.scarp.desktop',
  copyright: `Copyright © 2026 ${manifest.author}`,
  directories: { output: 'release', buildResources: ICONS },
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  async beforePack(context) {
    requireOfficialRuntime(context)
    await makeIcons()
  },
  npmRebuild: false,
  asarUnpack: ['**/*.node'],
  // A .deb must name a home page, and until package.json has one its own folder stands in.
  extraMetadata: { desktopName: 'scarp-desktop.desktop', homepage: manifest.homepage ?? 'file:///opt/Scarp' },
  electronLanguages: ['en', 'ja'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    onlyLoadAppFromAsar: true,
    resetAdHocDarwinSignature: true,
  },
  fileAssociations: [
    { ext: 'scarp', name: 'Scarp project', description: 'Scarp project', mimeType: MIME_TYPE, rank: 'Owner' },
  ],
  publish: null,

  win: { target: [{ target: 'nsis', arch: ['x64'] }], files: filesFor('win32') },
  // electron-builder promises the file association only for an installation for all users.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },

  mac: {
    target: [{ target: 'dmg', arch: ['arm64', 'x64'] }],
    files: filesFor('darwin'),
    category: 'public.app-category.productivity',
    extendInfo: {
      UTExportedTypeDeclarations: [
        {
          UTTypeIdentifier: DOCUMENT_TYPE,
          UTTypeDescription: 'Scarp project',
          UTTypeConformsTo: ['public.data', 'public.content'],
          UTTypeTagSpecification: { 'public.filename-extension': ['scarp'], 'public.mime-type': [MIME_TYPE] },
        },
      ],
    },
  },

  linux: {
    target: ['deb', 'AppImage'],
    files: filesFor('linux'),
    // `scarp` is the command line.
    executableName: 'scarp-desktop',
    syncDesktopName: true,
    icon: 'icons',
    category: 'Science;Engineering;Geology',
    maintainer: manifest.author,
    desktop: {
      entry: {
        'Comment[ja]': '地震時の斜面崩壊と土砂流動の解析',
        Keywords: 'slope;landslide;earthquake;geotechnical;',
      },
    },
  },
}

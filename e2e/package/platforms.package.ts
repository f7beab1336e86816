// The configuration for distribution, as far as it goes without the official Electron and the installers' tools.
import { extractAll, extractFile, listPackage } from '@electron/asar'
import { expect, test } from '@playwright/test'
import { Arch, build, Platform, type Configuration } from 'electron-builder'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import plist from 'plist'
import { NtExecutable, NtExecutableResource, Resource } from 'resedit'
import { ROOT } from '../scarp'
import { writeStandIn } from './stand-ins'

const require = createRequire(import.meta.url)
const { version } = require('../../package.json')

let scratch: string
test.beforeEach(() => void (scratch = mkdtempSync(join(tmpdir(), 'scarp-platforms-'))))
test.afterEach(() => rmSync(scratch, { recursive: true }))

/** electron-builder checks the whole configuration against its schema first. A shell has no fuses to set. */
async function pack(platform: Platform, arch: Arch, extra: Configuration = {}): Promise<void> {
  const electronDist = writeStandIn(join(scratch, 'electron'), platform.nodeName)
  const config = { electronDist, electronFuses: null, directories: { output: scratch }, ...extra }
  await build({ projectDir: ROOT, targets: platform.createTarget('dir', arch), config })
}

/** That the archive has one addon, the platform's own, and a notice for every package. */
function expectContents(resources: string, addon: string): void {
  const archive = join(resources, 'app.asar')
  const files = listPackage(archive, { isPack: false })
  expect(files.filter((file) => file.endsWith('.node'))).toEqual([`/node_modules/better-sqlite3/prebuilds/${addon}`])
  expect(existsSync(join(`${archive}.unpacked`, 'node_modules/better-sqlite3/prebuilds', addon))).toBe(true)
  expect(files).toEqual(expect.arrayContaining(['/out/solver/utility.entry.js', '/out/renderer/index.html']))
  const licences = String(extractFile(archive, 'out/renderer/licences.txt'))
  const names = files.flatMap(
    (file) => file.match(/(?<=node_modules\/)(@[^/]+\/)?[^/]+(?=\/package\.json$)/)?.[0] ?? [],
  )
  expect(names).toContain('zod')
  expect(names.filter((name) => !licences.includes(`\n${name} `))).toEqual([])
}

test('Windows gets its SQLite, and an executable with the icon and version', async () => {
  await pack(Platform.WINDOWS, Arch.x64)
  expectContents(join(scratch, 'win-unpacked/resources'), 'win32-x64.node')
  const { entries } = NtExecutableResource.from(
    NtExecutable.from(readFileSync(join(scratch, 'win-unpacked/Scarp.exe'))),
  )
  const [{ icons }] = Resource.IconGroupEntry.fromEntries(entries)
  expect(icons.map(({ width }) => width || 256)).toEqual(expect.arrayContaining([16, 32, 48, 256]))
  const [info] = Resource.VersionInfo.fromEntries(entries)
  const strings = info.getStringValues(info.getAllLanguagesForStringValues()[0])
  expect(strings).toMatchObject({ ProductName: 'Scarp', FileVersion: expect.stringContaining(version) })
})

test('macOS gets its SQLite, the icon and the document type', async () => {
  await pack(Platform.MAC, Arch.arm64)
  const contents = join(scratch, 'mac-arm64/Scarp.app/Contents')
  expectContents(join(contents, 'Resources'), 'darwin-arm64.node')
  expect(plist.parse(readFileSync(join(contents, 'Info.plist'), 'utf8'))).toMatchObject({
    CFBundleShortVersionString: version,
    CFBundleIconFile: 'icon.icns',
    CFBundleDocumentTypes: [{ CFBundleTypeExtensions: ['scarp'], CFBundleTypeRole: 'Editor' }],
    UTExportedTypeDeclarations: [{ UTTypeTagSpecification: { 'public.filename-extension': ['scarp'] } }],
  })
  expect(readFileSync(join(contents, 'Resources/icon.icns')).toString('latin1', 0, 4)).toBe('icns')
})

test('Linux gets a SQLite that loads, the icons, and a desktop entry for the MIME type', async () => {
  test.skip(process.platform !== 'linux' || process.arch !== 'x64', 'loads the addon')
  const { LinuxTargetHelper } = require('app-builder-lib/out/targets/LinuxTargetHelper')
  let desktop
  await pack(Platform.LINUX, Arch.x64, {
    // What the deb and the AppImage are given.
    async afterPack({ packager }) {
      const helper = new LinuxTargetHelper(packager)
      desktop = {
        entry: await helper.computeDesktopEntry(packager.platformSpecificBuildOptions),
        types: readFileSync(await helper.mimeTypeFiles, 'utf8'),
        icons: (await helper.icons).map(({ file }) => join(ROOT, 'out/icons/icons', basename(file)) === file),
      }
    },
  })
  expect(desktop).toEqual({
    entry: expect.stringMatching(/^Exec=\/opt\/Scarp\/scarp-desktop %U$[^]*^MimeType=application\/x-scarp-project;$/m),
    types: expect.stringMatching(/type="application\/x-scarp-project">\s*<glob pattern="\*\.scarp"/),
    icons: Array(8).fill(true),
  })
  const resources = join(scratch, 'linux-unpacked/resources')
  expectContents(resources, 'linux-x64.node')
  extractAll(join(resources, 'app.asar'), join(scratch, 'app'))
  const Database = require(join(scratch, 'app/node_modules/better-sqlite3'))
  expect(new Database(':memory:').prepare('SELECT 6 * 7').pluck().get()).toBe(42)
})

test('nothing is distributed on the fallback runtime', () => {
  test.skip(!process.env.SCARP_SQLITE_ADDON, 'runs on the official Electron')
  const flags = [
    '--linux',
    'dir',
    `-c.directories.output=${scratch}`,
    `-c.electronDist=${process.env.ELECTRON_OVERRIDE_DIST_PATH}`,
  ]
  const { status, stdout, stderr } = spawnSync('electron-builder', flags, { cwd: ROOT, encoding: 'utf8' })
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('is not the official Electron')])
  expect(readdirSync(scratch)).toEqual([])
})

// Empty shells laid out like Electron's distributions, which are enough for electron-builder to pack an application.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import plist from 'plist'
import { NtExecutable, NtExecutableResource, Resource } from 'resedit'
import { ROOT } from '../scarp'

function emptyExe(): Uint8Array {
  const executable = NtExecutable.createEmpty(false, false)
  const resources = NtExecutableResource.from(executable)
  const strings = [{ lang: 1033, codepage: 1200, values: { ProductName: 'Electron' } }]
  Resource.VersionInfo.create(1033, {}, strings).outputToResourceEntries(resources.entries)
  resources.outputResource(executable)
  return new Uint8Array(executable.generate())
}

const HELPER = 'Electron.app/Contents/Frameworks/Electron Helper.app/Contents'

const SHELLS = {
  linux: () => ({ electron: '', 'locales/en-US.pak': '' }),
  win32: () => ({ 'electron.exe': emptyExe(), 'locales/en-US.pak': '' }),
  darwin: () => ({
    'Electron.app/Contents/Info.plist': plist.build({}),
    'Electron.app/Contents/MacOS/Electron': '',
    'Electron.app/Contents/Frameworks/Electron Framework.framework/Versions/A/Resources/en.lproj/locale.pak': '',
    [`${HELPER}/Info.plist`]: plist.build({}),
    [`${HELPER}/MacOS/Electron Helper`]: '',
  }),
}

export function writeStandIn(folder: string, platform: keyof typeof SHELLS): string {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'node_modules/electron/package.json'), 'utf8'))
  for (const [name, contents] of Object.entries({ version, ...SHELLS[platform]() })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), contents)
  }
  return folder
}

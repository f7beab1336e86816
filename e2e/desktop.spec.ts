import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, ROOT, Scarp, test } from './scarp'

/** Starts Scarp with the settings of the one that is running, as a double-click does, and waits for it to end. */
async function startAgain(scarp: Scarp, file: string) {
  const electron = await scarp.app.evaluate(() => process.execPath)
  const flags = process.env.SCARP_ELECTRON_FLAGS?.split(' ').filter(Boolean) ?? []
  const args = [ROOT, ...flags, `--user-data-dir=${scarp.path('settings')}`, file]
  const child = spawn(electron, args, { cwd: scarp.home, stdio: 'ignore', timeout: 30_000, killSignal: 'SIGKILL' })
  expect(await once(child, 'exit')).toEqual([0, null])
}

test('files from the desktop and from Open Recent open in the window that is running', async ({ scarp }) => {
  const { page } = scarp
  const first = await scarp.newProject('北 & 南')
  await scarp.menu('project.close')
  const second = await scarp.newProject('Second')

  await startAgain(scarp, '北 & 南.scarp')
  await expect(page).toHaveTitle('北 & 南 – Scarp')
  await startAgain(scarp, pathToFileURL(second).href)
  await expect(page).toHaveTitle('Second – Scarp')
  await scarp.menu('recent.1')
  await expect(page).toHaveTitle('北 & 南 – Scarp')
  // What macOS sends.
  await scarp.app.evaluate(({ app }, path) => app.emit('open-file', { preventDefault() {} }, path), second)
  await expect(page).toHaveTitle('Second – Scarp')

  const beside = new Scarp(scarp.home)
  try {
    await beside.launch('--new-window', first)
    await expect(beside.page).toHaveTitle('北 & 南 – Scarp')
    await expect(page).toHaveTitle('Second – Scarp')
  } finally {
    await beside.kill()
  }
})

test("About gives package.json's version, and leads to the licences", async ({ scarp }) => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const opened = scarp.app.waitForEvent('window')
  await scarp.app.evaluate(({ dialog }) => {
    const showMessageBox = async (_, { message, icon, buttons }) => {
      Object.assign(globalThis, { about: { message, icon: icon.getSize().width } })
      return { response: buttons.indexOf('Licences') }
    }
    Object.assign(dialog, { showMessageBox })
  })
  await scarp.menu('about')
  const licences = await (await opened).locator('pre').innerText()
  expect(await scarp.app.evaluate(() => globalThis.about)).toEqual({ message: `Scarp ${version}`, icon: 64 })
  for (const name of [
    '@vue/runtime-core',
    '@kitware/vtk.js',
    '@fontsource-variable/inter',
    'better-sqlite3',
    'assemblyscript',
  ])
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'))
  expect(licences).toMatch(/BIZ ?UD[^]*SIL OPEN FONT LICENSE/)
})

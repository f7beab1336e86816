import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from './disks'
import { expect, ROOT, Scarp } from './scarp'
import { bank, writeTerraceStudy } from './studies'

const names = async (scarp: Scarp) => (await scarp.studies()).map(({ name }) => name)

test('studies are renamed, duplicated, deleted and undone, and found after a restart', async ({ scarp }) => {
  const odd = '<img src=x onerror=alert(1)> 北/南'
  await scarp.newProject('Cut slope')
  await expect(scarp.step('terrain')).toHaveAttribute('data-state', 'missing')
  await expect(scarp.page.getByRole('button', { name: 'Run study' })).toBeDisabled()
  const { keyboard } = scarp.page
  await keyboard.press('F2')
  await keyboard.type(`${odd}\n`)
  await keyboard.press('Control+d')
  expect(await names(scarp)).toEqual([odd, `${odd} copy`])

  await scarp.page.getByRole('treeitem', { name: odd, exact: true }).click({ button: 'right' })
  await scarp.page.getByRole('menuitem', { name: 'Delete' }).click()
  expect(await names(scarp)).toEqual([`${odd} copy`])
  await keyboard.press('Control+z')
  expect(await names(scarp)).toEqual([odd, `${odd} copy`])
  await keyboard.press('Control+z')
  await keyboard.press('Control+z')
  expect(await names(scarp)).toEqual(['Study 1'])
  await scarp.menu('redo')
  await expect.poll(() => names(scarp)).toEqual([odd])

  // A name that is still being typed when the window closes is kept too.
  await keyboard.press('Control+d')
  await keyboard.press('F2')
  await keyboard.type('Half typed')
  await scarp.menu('language.ja')
  await scarp.menu('theme.dark')
  await scarp.restart()
  await expect(scarp.page.locator('html')).toHaveCSS('color-scheme', 'dark')
  await expect
    .poll(() => scarp.app.evaluate(({ Menu }) => Menu.getApplicationMenu()?.getMenuItemById('project.new')?.label))
    .toBe('新規プロジェクト…')
  await scarp.page.getByRole('list', { name: '最近のプロジェクト' }).getByText('Cut slope', { exact: true }).click()
  await expect(scarp.page.getByRole('treeitem', { name: odd })).toBeVisible()
  expect(await names(scarp)).toEqual([odd, 'Half typed'])
})

test('a dropped study is copied in, and exports as a folder that scarp run accepts', async ({ scarp }) => {
  await scarp.drop(dirname(writeTerraceStudy(scarp.path('originals'))))
  await expect(scarp.page.getByRole('tree', { name: 'Terrains' })).toHaveText('terrace.asc')
  await expect(scarp.page.getByRole('tree', { name: 'Records' })).toHaveText('wave.csv')
  await scarp.answerDialog(scarp.path('Copy'))
  await scarp.page.keyboard.press('Control+Shift+s')
  await expect(scarp.page).toHaveTitle('Copy – Scarp')
  await scarp.quit()
  for (const folder of ['originals', 'Documents']) rmSync(scarp.path(folder), { recursive: true })

  await scarp.launch(scarp.path('Copy.scarp'))
  await scarp.runToEnd()
  await scarp.answerDialog(scarp.home)
  await scarp.menu('study.export')
  await expect(scarp.page.getByText('Exported to')).toBeVisible()
  expect(readdirSync(scarp.path('Terrace')).sort()).toEqual(['study.json', 'terrace.asc', 'wave.csv'])
  const command = [join(ROOT, 'out/solver/cli.entry.js'), 'run', 'Terrace/study.json', '--out', 'out', '--no-report']
  expect(spawnSync(process.execPath, command, { cwd: scarp.home }).status).toBe(0)
  const { runout } = JSON.parse(readFileSync(scarp.path('out/summary.json'), 'utf8'))
  const [{ summary }] = (await scarp.request('project.current')).runs
  expect(runout.maxDisplacement).toBeGreaterThan(0)
  expect(summary.runout.maxDisplacement).toBeCloseTo(runout.maxDisplacement, 6)
})

test('every example opens ready to run', async ({ scarp }) => {
  for (const id of readdirSync(join(ROOT, 'resources/examples'))) {
    await scarp.page.locator(`[data-example="${id}"]`).click()
    await expect(scarp.page.getByRole('button', { name: 'Run study' })).toBeEnabled()
    await expect(scarp.page.locator('[data-step][aria-selected="true"]')).toHaveAttribute('data-state', 'done')
    expect(readdirSync(scarp.path('Documents/Scarp'))).toContain(`${id}.scarp`)
    await scarp.menu('project.close')
  }
})

test('files that cannot be opened are explained, and the open project stays', async ({ scarp }) => {
  async function refused(message: RegExp) {
    const dialog = scarp.page.getByRole('dialog')
    await expect(dialog).toContainText(message)
    await dialog.getByRole('button', { name: 'Close' }).click()
    await expect(scarp.page).toHaveTitle('Mine – Scarp')
  }
  await scarp.newProject('Mine')

  writeFileSync(scarp.path('notes.scarp'), 'Borehole 1')
  await scarp.drop(scarp.path('notes.scarp'))
  await refused(/notes\.scarp\s*This is not a Scarp project/)
  expect(readFileSync(scarp.path('notes.scarp'), 'utf8')).toBe('Borehole 1')

  writeFileSync(scarp.path('wrong.json'), JSON.stringify(bank({ durration: 1 })))
  await scarp.drop(scarp.path('wrong.json'))
  await refused(/runout\.durration.*Did you mean "duration"/)

  mkdirSync(scarp.path('other'))
  const other = new Scarp(scarp.path('other'))
  try {
    await other.launch()
    const theirs = await other.newProject('Theirs')
    await other.saved()
    await scarp.drop(theirs)
    await refused(/open in another Scarp window/)
    await other.quit()

    // SQLite keeps the schema's version at byte 60.
    const newer = readFileSync(theirs)
    newer.writeUInt32BE(9999, 60)
    writeFileSync(theirs, newer)
    await scarp.drop(theirs)
    await refused(/newer version of Scarp/)
    expect(readFileSync(theirs).equals(newer)).toBe(true)
  } finally {
    await other.kill()
  }
})

test('an edit that the file cannot take is kept, and goes into a copy', async ({ scarp }) => {
  test.skip(process.platform === 'win32', 'Windows does not delete an open file')
  const path = await scarp.newProject()
  await scarp.saved()
  rmSync(path)
  await scarp.page.keyboard.press('F2')
  await scarp.page.keyboard.type('Rescued\n')
  await expect(scarp.page.getByRole('alert')).toContainText(/edits are not saved.*deleted while open/)
  await scarp.answerDialog(scarp.path('Rescue.scarp'))
  await scarp.page.getByRole('button', { name: 'Save As…' }).click()
  expect(await names(scarp)).toEqual(['Rescued'])
})

test('edits that meet a full disk are stored, unasked, once there is room', async ({ disk, scarp }) => {
  await scarp.answerDialog(disk.path('Full.scarp'))
  await scarp.menu('project.new')
  await scarp.step('sweep').click()
  await scarp.saved()
  disk.fill()
  await scarp.page.getByLabel('Keep the frames of each case').check()
  await expect(scarp.page.getByRole('alert').first()).toContainText(/edits are not saved.*The disk is full/)
  await scarp.page.keyboard.press('F2')
  await scarp.page.keyboard.type('Waited\n')
  disk.free()
  expect(await names(scarp)).toEqual(['Waited'])
  const [{ id }] = (await scarp.request('project.current')).studies
  expect(await scarp.request('values.read', { key: `sweep:${id}` })).toMatchObject({ frames: true })
})

import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { test } from '../disks'
import { expect, Scarp } from '../scarp'
import { bank, ENDLESS, writeTerraceStudy } from '../studies'

const WORDS = {
  en: {
    full: 'The disk is full',
    readOnly: 'read-only',
    elsewhere: 'open in another Scarp window',
    here: 'already open in this window',
    edits: 'Your latest edits are not saved',
    outcome: 'The outcome of a run',
    discard: 'Discard the edits',
  },
  ja: {
    full: 'ディスクがいっぱい',
    readOnly: '読み取り専用',
    elsewhere: '別の Scarp ウィンドウ',
    here: '既にこのウィンドウで開いています',
    edits: '最新の変更は保存されていません',
    outcome: '計算の最終結果',
    discard: '未保存の変更を破棄',
  },
}
const QUICK = bank({ cellSize: 2, duration: 1, frames: 2 })

/** Kept among the test's results, for a person to read. */
async function photograph(scarp: Scarp, name: string) {
  await scarp.page.screenshot({ path: test.info().outputPath(`${name}.png`), animations: 'disabled' })
}

/** Expects a dialog with these words, and dismisses it. */
async function refused(scarp: Scarp, name: string, ...words: string[]) {
  const dialog = scarp.page.getByRole('dialog').filter({ hasText: words[0] })
  for (const some of words) await expect(dialog).toContainText(some, { timeout: 60_000 })
  await photograph(scarp, name)
  await dialog.getByRole('button', { name: /^(Close|Cancel|閉じる|キャンセル)$/ }).click()
  await expect(dialog).toBeHidden()
}

async function choose(scarp: Scarp, command: string, path: string) {
  await scarp.answerDialog(path)
  await scarp.menu(command)
}

async function rename(scarp: Scarp, name: string) {
  await scarp.page.keyboard.press('F2')
  await scarp.page.keyboard.type(`${name}\n`)
}

async function startIn(scarp: Scarp, path: string, study: object) {
  await choose(scarp, 'project.new', path)
  await scarp.step('terrain').waitFor()
  await scarp.menu('study.delete')
  await scarp.importStudy(study)
  await scarp.saved()
}

/** What the file holds once the window has been killed, and so has had no chance to save anything more. */
async function reopened(scarp: Scarp, path: string) {
  await scarp.saved()
  await scarp.kill()
  await scarp.launch(path)
  await scarp.saved()
  const contents = await scarp.request('project.current')
  const views = await scarp.request('values.read', { key: `views/${contents.studies[0].id}` })
  return { ...contents, names: contents.studies.map(({ document }) => document.name), views }
}

/** Holds the solver still meanwhile: the journal of a frame on its way has room that it would give back. */
async function betweenFrames(scarp: Scarp, act: () => void) {
  const metrics = await scarp.app.evaluate(({ app }) => app.getAppMetrics())
  const { pid } = metrics.find(({ name }) => name === 'Scarp solver')!
  process.kill(pid, 'SIGSTOP')
  try {
    await scarp.page.waitForTimeout(500)
    await scarp.request('project.current')
    act()
  } finally {
    process.kill(pid, 'SIGCONT')
  }
}

const banner = (scarp: Scarp, words: string) => scarp.page.getByRole('alert').filter({ hasText: words })

for (const [language, words] of Object.entries(WORDS)) {
  test.describe(language, () => {
    test.beforeEach(({ scarp }) => scarp.menu(`language.${language}`))

    test('edits on a full disk wait for room, or go into a copy', async ({ scarp, disk }) => {
      const path = disk.path('Full.scarp')
      await startIn(scarp, path, QUICK)
      await scarp.runToEnd()
      disk.fill()
      await scarp.menu('results.saveView')
      await expect(banner(scarp, words.edits)).toContainText(words.full)
      await rename(scarp, 'Waited')
      await photograph(scarp, 'edit')
      await scarp.menu('run.start')
      await refused(scarp, 'start', words.full, path)
      await scarp.menu('project.close')
      await refused(scarp, 'close', words.discard)
      disk.free()
      expect(await reopened(scarp, path)).toMatchObject({ names: ['Waited'], views: [{ inReport: true }] })

      await scarp.quit()
      disk.fill()
      await scarp.launch(path)
      await scarp.run(1).click()
      await scarp.page.getByTestId('saved-view').getByRole('checkbox').uncheck()
      await rename(scarp, 'Moved')
      await choose(scarp, 'project.saveAs', disk.path('Second.scarp'))
      await refused(scarp, 'save-as', words.full, 'Second.scarp')
      await choose(scarp, 'project.saveAs', scarp.path('Copy.scarp'))
      expect(await reopened(scarp, scarp.path('Copy.scarp'))).toMatchObject({
        names: ['Moved'],
        views: [{ inReport: false }],
        runs: [{ state: 'completed', times: [0, expect.any(Number), expect.any(Number)] }],
      })
      expect(disk.list()).toEqual(['Full.scarp'])
    })

    test('an import that does not fit changes nothing, and can be made again', async ({ scarp, disk }) => {
      const path = disk.path('Full.scarp')
      await startIn(scarp, path, QUICK)
      const before = await scarp.request('project.current')
      // Its small terrain fits, and then its long record does not.
      const study = writeTerraceStudy(scarp.home)
      const rows = Array.from({ length: 100_000 }, (_, i) => `${(i / 100).toFixed(2)},${Math.sin(i / 9).toFixed(4)}`)
      writeFileSync(scarp.path('data/wave.csv'), ['time (s),acceleration (g)', ...rows].join('\n'))
      disk.fill(500_000)
      await choose(scarp, 'study.import', study)
      await refused(scarp, 'study', words.full, path)
      await scarp.drop(scarp.path('data/wave.csv'))
      await scarp.page.getByTestId('import-accept').click()
      await refused(scarp, 'record', words.full, path)
      expect(await scarp.request('project.current')).toEqual(before)

      disk.free()
      await scarp.page.getByTestId('import-accept').click()
      await expect(scarp.page.getByTestId('import-dialog')).toBeHidden()
      expect((await reopened(scarp, path)).studies[0].document.shaking.record.files).toEqual(['wave.csv'])
    })

    test('a run and a sweep that meet a full disk keep what they had', async ({ scarp, disk }) => {
      const path = disk.path('Full.scarp')
      await startIn(scarp, path, ENDLESS)
      await scarp.menu('run.start')
      await expect(scarp.run(1)).toHaveAttribute('data-frames', /^([2-9]|\d\d)/, { timeout: 60_000 })
      await betweenFrames(scarp, () => disk.fill())
      await expect(scarp.run(1)).toHaveAttribute('data-state', 'failed', { timeout: 60_000 })
      await expect(scarp.page.getByRole('main').getByRole('alert')).toContainText(words.full)
      await expect(banner(scarp, words.outcome)).toContainText(words.full)
      await photograph(scarp, 'run')
      const frames = Number(await scarp.run(1).getAttribute('data-frames'))
      disk.free()
      const { runs } = await reopened(scarp, path)
      expect([runs[0].state, runs[0].times.length]).toEqual(['failed', frames])

      await scarp.importStudy(QUICK)
      await scarp.saved()
      const studyId = (await scarp.request('project.current')).studies[1].id
      const vary = [{ field: 'materials.clay.cohesion', by: 'list', values: [10, 20] }]
      await scarp.request('sweep.prepare', { studyId, settings: { format: 1, vary }, replace: false })
      for (const name of ['Endless', 'Bank']) await scarp.page.getByRole('treeitem', { name, exact: true }).click()
      await scarp.step('sweep').click()
      const resume = scarp.page.getByRole('button', { name: /^(Resume|再開)$/ })
      disk.fill()
      await resume.click()
      await refused(scarp, 'sweep', words.full, path)
      disk.free()
      await resume.click()
      const states = async () => (await scarp.request('sweep.read', { studyId })).state.cases.map((one) => one?.status)
      await expect.poll(states, { timeout: 60_000 }).toEqual(['completed', 'completed'])
    })

    test('exports and new projects that cannot be written leave nothing, and replace nothing', async ({
      scarp,
      disk,
    }) => {
      await startIn(scarp, scarp.path('Mine.scarp'), QUICK)
      await scarp.runToEnd()
      writeFileSync(disk.path('report.html'), 'The earlier report')
      await scarp.app.evaluate(({ app }, documents) => app.setPath('documents', documents), disk.root)
      disk.fill(20_000)
      for (const fault of ['full', 'readOnly'] as const) {
        if (fault === 'readOnly') disk.makeReadOnly()
        for (const [command, path] of [
          ['export.html', disk.path('report.html')],
          ['export.vtk', disk.root],
          ['project.saveAs', disk.path('Copy.scarp')],
          ['project.new', disk.path('New.scarp')],
        ]) {
          await choose(scarp, command, path)
          await refused(scarp, `${fault}-${command}`, words[fault], path)
        }
        expect(disk.list()).toEqual(['report.html'])
        expect(readFileSync(disk.path('report.html'), 'utf8')).toBe('The earlier report')
        await expect(scarp.page).toHaveTitle('Mine – Scarp')
      }
      await scarp.menu('project.close')
      await scarp.page.locator('[data-example="benched-cut"]').click()
      await refused(scarp, 'example', words.readOnly)
    })

    test('a read-only project is shown, and its edits go into a copy', async ({ scarp, disk }) => {
      await startIn(scarp, scarp.path('Mine.scarp'), QUICK)
      await scarp.runToEnd()
      copyFileSync(scarp.path('Mine.scarp'), disk.path('Archive.scarp'))
      disk.makeReadOnly()
      await scarp.drop(disk.path('Archive.scarp'))
      await expect(scarp.page.getByRole('note').filter({ hasText: words.readOnly })).toBeVisible()
      await scarp.run(1).click()
      await expect(scarp.page.getByTestId('results-plot')).toBeVisible()
      await photograph(scarp, 'open')
      await scarp.menu('run.start')
      await refused(scarp, 'start', words.readOnly)
      await choose(scarp, 'study.import', writeTerraceStudy(scarp.home))
      await refused(scarp, 'import', words.readOnly)
      await scarp.menu('results.saveView')
      await rename(scarp, 'Revised')
      await expect(banner(scarp, words.edits)).toContainText(words.readOnly)
      await photograph(scarp, 'edit')
      await choose(scarp, 'project.saveAs', scarp.path('Copy.scarp'))
      expect(await reopened(scarp, scarp.path('Copy.scarp'))).toMatchObject({
        names: ['Revised'],
        views: [{ inReport: true }],
        runs: [{ state: 'completed' }],
      })
    })

    test('a project is open in one window at a time, and a killed one holds nothing', async ({ scarp }) => {
      test.skip(process.platform === 'win32', 'needs symbolic links')
      const path = scarp.path('Mine.scarp')
      await startIn(scarp, path, QUICK)
      await rename(scarp, 'First')
      await scarp.saved()
      mkdirSync(scarp.path('links'))
      symlinkSync(path, scarp.path('links/Same.scarp'))
      await choose(scarp, 'project.open', scarp.path('links/Same.scarp'))
      await expect(scarp.page.getByRole('status').filter({ hasText: words.here })).toBeVisible()
      await photograph(scarp, 'same-window')
      await scarp.menu('undo')
      expect(await scarp.studies()).toMatchObject([{ name: 'Bank' }])

      // A second process with the same settings folder.
      const other = new Scarp(scarp.home)
      try {
        await other.launch('--new-window', path)
        await refused(other, 'other-window', words.elsewhere, path)
        await choose(other, 'project.new', path)
        await refused(other, 'replace', words.elsewhere, path)
        await rename(scarp, 'Second')
        await scarp.saved()
        await scarp.kill()
        await choose(other, 'project.open', path)
        expect(await other.studies()).toMatchObject([{ name: 'Second' }])
        expect(other.errors).toEqual([])
      } finally {
        await other.kill()
      }
    })
  })
}

test('it starts, and keeps working, where the disk of its settings is full', async ({ scarp, disk }) => {
  await scarp.quit()
  const cramped = new Scarp(disk.root)
  disk.fill()
  try {
    await cramped.launch()
    await cramped.menu('theme.dark')
    await refused(cramped, 'settings', WORDS.en.full, 'appearance.json')
    await choose(cramped, 'project.new', scarp.path('Mine.scarp'))
    expect(await cramped.studies()).toHaveLength(1)
  } finally {
    await cramped.kill()
  }
})

// The application that `npm run package` made, moved away from the checkout.
import { test } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, ROOT, Scarp } from '../scarp'
import { FIRST_HEIGHT, studyOn, TERRAINS } from './terrains'

const fallbackAddon = process.env.SCARP_SQLITE_ADDON
const UNPACKED = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`
const [BUILT, EXECUTABLE] = fallbackAddon ? [`test-only/${UNPACKED}`, 'scarp-test-only'] : [UNPACKED, 'scarp-desktop']
const HIDDEN = [ROOT, ...(fallbackAddon ? [dirname(fallbackAddon)] : [])]
const UNSHARE = process.getuid?.() === 0 ? ['--mount'] : ['--mount', '--map-root-user']

/** Starts the application where empty folders are mounted over the checkout, if the system allows that. */
function launcher(folder: string): { path: string; hides: boolean } {
  const executable = join(folder, EXECUTABLE)
  if (spawnSync('unshare', [...UNSHARE, 'true']).status !== 0) return { path: executable, hides: false }
  const quoted = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`
  const steps = ['cd /', ...HIDDEN.map((path) => `mount -t tmpfs none ${quoted(path)}`), 'exec "$0" "$@"'].join(' && ')
  const path = join(folder, '../start')
  const command = ['exec unshare', ...UNSHARE, 'sh -c', quoted(steps), quoted(executable), '"$@"'].join(' ')
  writeFileSync(path, `#!/bin/sh\n${command}\n`, { mode: 0o755 })
  return { path, hides: true }
}

/** Adds the processor time that each thread of a process has had so far, in hundredths of a second. */
function sampleThreads(pid: number, ticks: Map<string, number>): void {
  try {
    for (const thread of readdirSync(`/proc/${pid}/task`)) {
      const fields = readFileSync(`/proc/${pid}/task/${thread}/stat`, 'utf8').split(') ')[1].split(' ')
      ticks.set(thread, Number(fields[11]))
    }
  } catch {
    // It has just ended.
  }
}

test('the packaged application takes an example to its report', async () => {
  test.skip(process.platform !== 'linux', 'reads /proc')
  const home = mkdtempSync(join(tmpdir(), 'scarp packaged-'))
  const folder = join(home, 'Scarp')
  cpSync(join(ROOT, 'release', BUILT), folder, { recursive: true })
  const { path, hides } = launcher(folder)
  const scarp = new Scarp(home, path)
  try {
    await scarp.launch()
    const { app, page } = scarp
    const pid = await app.evaluate(() => process.pid)

    await test.step('it runs from its archive, and says if it is for tests only', async () => {
      expect(
        await app.evaluate(({ app }) => [app.isPackaged, app.getAppPath(), app.getVersion(), app.getName()]),
      ).toEqual([
        true,
        join(folder, 'resources/app.asar'),
        JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version,
        fallbackAddon ? 'Scarp (test only)' : 'Scarp',
      ])
      if (hides) expect(readdirSync(`/proc/${pid}/root${ROOT}`)).toEqual([])
      else console.log('No mount namespace is allowed here, so the checkout is only off the search path.')
    })

    await test.step('the examples, their pictures and the fonts load', async () => {
      const pictures = page.locator('[data-example] img')
      await expect(pictures).toHaveCount(readdirSync(join(ROOT, 'resources/examples')).length)
      await expect.poll(() => page.evaluate(() => [...document.images].every((i) => i.naturalWidth > 0))).toBe(true)
      const loaded = () => [...document.fonts].filter((f) => f.status === 'loaded').map((f) => f.family)
      await expect.poll(async () => String(await page.evaluate(loaded))).toMatch(/^(?=.*Inter)(?=.*BIZ)/)
    })

    await test.step('the kernel runs on several threads', async () => {
      await page.locator('[data-example="benched-cut"]').click()
      await scarp.menu('run.start')
      const solver = () => app.evaluate(({ app }) => app.getAppMetrics().find((p) => p.name === 'Scarp solver')?.pid)
      await expect.poll(solver).toBeTruthy()
      const [solverPid, ticks] = [(await solver())!, new Map<string, number>()]
      const sampling = setInterval(() => sampleThreads(solverPid, ticks), 100)
      await expect(scarp.run(1))
        .toHaveAttribute('data-state', /completed|failed/, { timeout: 600_000 })
        .finally(() => clearInterval(sampling))
      const [{ summary }] = (await scarp.request('project.current')).runs
      expect(summary).toMatchObject({ status: 'completed', runout: { massEnd: summary.runout.massStart } })
      expect(summary.runout.maxDisplacement).toBeGreaterThan(5)
      const [first, second] = [...ticks.values()].sort((a, b) => b - a)
      console.log(`The solver's two busiest threads took ${first / 100} s and ${second / 100} s.`)
      // The compiler's and the collector's threads take a few per cent.
      if (availableParallelism() > 1) expect(second / first).toBeGreaterThan(0.25)
    })

    await test.step("the package's SQLite stored the frames", async () => {
      const addons = new Set(readFileSync(`/proc/${pid}/maps`, 'utf8').match(/\/.*\.node$/gm))
      expect([...addons]).toEqual([expect.stringContaining(`${folder}/resources/app.asar.unpacked/`)])
      const project = readFileSync(scarp.path('Documents/Scarp/benched-cut.scarp'))
      expect(project.toString('latin1', 0, 15)).toBe('SQLite format 3')
      expect(project.length).toBeGreaterThan(1e6)
    })

    await test.step('the report exports as a PDF in Japanese', async () => {
      await scarp.step('report').click()
      await page.getByLabel('Report language').selectOption('ja')
      await scarp.answerDialog(scarp.path('report.pdf'))
      await page.getByTestId('export-pdf').click()
      await expect.poll(() => existsSync(scarp.path('report.pdf')), { timeout: 120_000 }).toBe(true)
      await expect(page.getByRole('dialog')).toHaveCount(0)
      const pdf = readFileSync(scarp.path('report.pdf'), 'latin1')
      for (const part of ['BIZUDPGothic', '/Subtype /Image', '%%EOF']) expect(pdf.includes(part), part).toBe(true)
    })

    await test.step('the readers of terrain files find their libraries', async () => {
      for (const [file, contents] of Object.entries(TERRAINS)) {
        writeFileSync(scarp.path(file), contents)
        await scarp.importStudy(studyOn(file))
        await scarp.menu('run.start')
        const summary = async () =>
          (await scarp.request('project.current')).runs.find((run) => run.summary?.name === file)?.summary
        await expect.poll(summary, { message: file }).toMatchObject({ status: 'completed' })
        expect((await summary()).section.ground[0][1], file).toBeCloseTo(FIRST_HEIGHT, 2)
        // For its report the page reads the terrain too.
        await scarp.step('report').click()
        await expect(page.frameLocator('[data-testid="report"]').locator('h1')).toHaveText(file)
      }
    })
    expect(scarp.errors).toEqual([])
  } finally {
    await scarp.page?.screenshot({ path: test.info().outputPath('last.png'), timeout: 5000 }).catch(() => {})
    await scarp.kill()
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  }
})

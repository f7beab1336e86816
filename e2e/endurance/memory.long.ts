import type { CDPSession } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, ROOT, test, type Scarp } from '../scarp'
import { ENDLESS } from '../studies'
import { processesOf, solversOf } from './processes'

const ROUNDS = Number(process.env.SCARP_ROUNDS ?? 4)
const STUDIES = join(ROOT, 'fixtures/0.1.0/studies')

/** One of each kind, with changes that give each run megabytes of frames. */
const KINDS = {
  slope: { runout: { cellSize: 0.5, duration: 1, frames: 20 }, strengthReduction: undefined },
  slope3d: { runout: { cellSize: 1, duration: 1, frames: 20 } },
  mics: { domain: { size: [1.2, 1.2], cells: [40, 40] }, flow: { duration: 0.1, frames: 20 } },
  mps: { flow: { spacing: 0.02, duration: 0.5, frames: 20 } },
  ale: { flow: { columns: 40, layers: 12, duration: 4, frames: 20 } },
}

/** A run that is kept adds its summary and its row in the tree. Resident sizes move by megabytes on their own. */
const MOST_PER_RUN = {
  mainHeap: 0.1,
  pageData: 0.35,
  mainResident: 2,
  pageResident: 4,
  gpuResident: 4,
  nodes: 10,
  listeners: 5,
  processes: 0,
}

function studyOf(kind: string) {
  const written = readFileSync(join(STUDIES, `${kind}.json`), 'utf8')
  const located = (_: string, value: unknown) =>
    typeof value === 'string' && /\.(asc|csv)$/.test(value) ? join(STUDIES, value) : value
  return { ...JSON.parse(written, located), ...KINDS[kind] }
}

/** Bytes of the page's JavaScript heap. Compiled code is apart: it grows for as long as more functions get hot. */
async function weighHeap(session: CDPSession) {
  const chunks: string[] = []
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk))
  await session.send('HeapProfiler.takeHeapSnapshot')
  const { snapshot, nodes } = JSON.parse(chunks.join(''))
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta
  const sizes = { pageObjects: 0, pageCode: 0 }
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[nodes[at + fields.indexOf('type')]]
    if (type !== 'native')
      sizes[type === 'code' ? 'pageCode' : 'pageObjects'] += nodes[at + fields.indexOf('self_size')]
  }
  return sizes
}

/** MB, and counts, without garbage or the caches that Chromium gives up when memory is short. */
async function measure(scarp: Scarp) {
  const session = await scarp.page.context().newCDPSession(scarp.page)
  await session.send('Memory.simulatePressureNotification', { level: 'critical' })
  await scarp.page.waitForTimeout(3000)
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
  const { usedSize } = await session.send('Runtime.getHeapUsage')
  const pageAll = await scarp.page.evaluate(() => performance.memory.usedJSHeapSize)
  const main = await scarp.app.evaluate(async ({ app }) => {
    for (let pass = 0; pass < 3; pass++) await new Promise((resolve) => setTimeout(resolve, 50, globalThis.gc!()))
    return { ...process.memoryUsage(), metrics: app.getAppMetrics() }
  })
  const resident = (type: string) => 1024 * main.metrics.find((one) => one.type === type)!.memory.workingSetSize
  const { pageObjects, pageCode } = await weighHeap(session)
  const bytes = {
    mainHeap: main.heapUsed + main.external,
    pageCode,
    // A frame is part typed arrays and part objects, such as its streamlines.
    pageData: pageObjects + pageAll - usedSize,
    mainResident: resident('Browser'),
    pageResident: resident('Tab'),
    gpuResident: resident('GPU'),
  }
  await session.detach()
  const megabytes = Object.entries(bytes).map(([name, value]) => [name, Math.round(value / 1e5) / 10])
  const processes = processesOf(scarp.app.process().pid!).length
  return { ...Object.fromEntries(megabytes), nodes, listeners: jsEventListeners, processes }
}

/** Playwright has the page keep every picture that it loads, up to 200 MB, and offers no public way to stop that. */
async function stopRecordingRequests({ page }: Scarp) {
  await page._connection.toImpl(page).delegate._mainFrameSession._client.send('Network.disable')
}

async function lookAtResults(scarp: Scarp, number: number) {
  const { page } = scarp
  const main = page.getByRole('main')
  const drawn = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  await scarp.run(number).click()
  await expect(main.locator('canvas').first()).toBeVisible()
  for (let step = 0; step < 5; step++) await page.getByRole('button', { name: 'Previous frame' }).click().then(drawn)
  const tabs = await main.getByRole('tab').all()
  for (const tab of [...tabs.slice(1), ...tabs.slice(0, 1)]) await tab.click().then(drawn)
  await scarp.step('report').click()
  await expect(page.getByTestId('report')).toHaveAttribute('data-ready', 'true', { timeout: 90_000 })
}

async function runAndCancel(scarp: Scarp, number: number) {
  await scarp.menu('run.start')
  await expect(scarp.run(number)).toHaveAttribute('data-frames', /^([6-9]|\d\d)/, { timeout: 60_000 })
  expect(solversOf(scarp.app.process().pid!)).toHaveLength(1)
  await scarp.menu('run.cancel')
  await expect(scarp.run(number)).toHaveAttribute('data-state', 'cancelled')
}

test(`${6 * ROUNDS} runs in a row leave no process, and no growing memory`, async ({ scarp }) => {
  test.skip(process.platform === 'win32', 'needs process groups')
  test.setTimeout(ROUNDS * 400_000)
  await scarp.quit()
  await scarp.launch('--js-flags=--expose-gc', '--enable-precise-memory-info')
  await stopRecordingRequests(scarp)
  const studies = [ENDLESS, ...Object.keys(KINDS).map(studyOf)]
  for (const study of studies) await scarp.importStudy(study)

  const rounds = []
  for (let round = 1; round <= ROUNDS; round++) {
    for (const study of studies) {
      await scarp.page.getByRole('treeitem', { name: study.name, exact: true }).click()
      await (study === ENDLESS ? runAndCancel(scarp, round) : scarp.runToEnd(round))
      await expect.poll(() => solversOf(scarp.app.process().pid!)).toEqual([])
      await lookAtResults(scarp, round)
    }
    await scarp.step('ale-basin').click()
    rounds.push(await measure(scarp))
  }
  console.table(rounds)

  // The first round loads code and fonts, and the second compiles what runs often.
  const [from, to] = [rounds[1], rounds[ROUNDS - 1]]
  const later = (await scarp.request('project.current')).runs.filter(({ number }) => number > 2)
  // The page keeps the frames that it has shown, up to a fixed size.
  const frames = later.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6
  for (const [name, most] of Object.entries(MOST_PER_RUN)) {
    const kept = name === 'pageData' ? frames : 0
    expect.soft((to[name] - from[name] - kept) / later.length, `growth of ${name} per run`).toBeLessThanOrEqual(most)
  }
})

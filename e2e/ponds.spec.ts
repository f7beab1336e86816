import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test, type Scarp } from './scarp'

async function type(scarp: Scarp, key: string, value: string): Promise<void> {
  const input = scarp.page.getByTestId(key).locator('input')
  await input.fill(value)
  await input.press('Enter')
}

test('a tank is set up, shaken by a dropped record, run and reported', async ({ scarp }) => {
  const { page } = scarp
  await scarp.importStudy({ format: 1, kind: 'ale', name: 'Tank', basin: { width: 20, level: 4 } })
  await expect(scarp.step('shaking')).toHaveAttribute('data-state', 'missing')

  await scarp.step('ale-basin').click()
  await type(scarp, 'basin.width', '10')
  await type(scarp, 'basin.crest', '3')
  await expect(page.getByText('The crest is under the still level').first()).toBeVisible()
  await type(scarp, 'basin.crest', '4.05')
  // 2π/√(gk tanh kh)
  await expect(page.getByTestId('natural-period')).toContainText('3.88')
  await page.getByTestId('add-gauge').click()

  // One cycle at the natural period.
  const rows = Array.from({ length: 98 }, (_, i) => `${(0.04 * i).toFixed(2)},${10 * Math.sin((2 * Math.PI * i) / 97)}`)
  writeFileSync(scarp.path('cycle.csv'), ['time (s),acceleration (gal)', ...rows].join('\n'))
  await scarp.drop(scarp.path('cycle.csv'))
  await page.getByTestId('import-accept').click()
  await expect(page.getByTestId('measure-pga')).toHaveText('0.0102')

  await scarp.step('ale-run').click()
  await type(scarp, 'flow.columns', '20')
  await type(scarp, 'flow.duration', '8')
  await page.getByText('Advanced').click()
  await type(scarp, 'flow.frames', '12')
  await scarp.runToEnd()
  await expect(scarp.run(1)).toHaveAttribute('data-frames', '13')

  // Resonance adds π × 4La/(π²g) = 0.13 m a cycle.
  await scarp.step('results').click()
  await expect(page.getByTestId('outcome')).toContainText(/rises 0\.1[34]\d*\sm .* the freeboard is not enough/)
  await page.getByText('Grid lines').click()

  const report = scarp.path('report.html')
  await scarp.answerDialog(report)
  await scarp.menu('export.html')
  await expect.poll(() => existsSync(report) && readFileSync(report, 'utf8'), { timeout: 60_000 }).toContain('Gauge 1')
})

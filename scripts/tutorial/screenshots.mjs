// Follows docs/tutorial.md in the real window, writes its pictures, and checks the figures that it quotes.
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PlotMouse, typeKey } from '../../e2e/plot'
import { expect, ROOT, test } from '../../e2e/scarp'

const EXAMPLE = join(ROOT, 'resources/examples/benched-cut')
const WEBP_QUALITY = 88

test('the tutorial', async ({ scarp }) => {
  const { page } = scarp
  const plot = new PlotMouse(page)
  const press = (name) => page.getByRole('button', { name, exact: true }).click()

  /** Once nothing on the screen moves any more. */
  async function picture(name, subject = page) {
    await page.mouse.move(640, 18)
    await page.evaluate('document.activeElement.blur()')
    let png
    await expect(async () => {
      const before = png
      png = await subject.screenshot()
      expect(before?.equals(png)).toBe(true)
    }).toPass({ intervals: [1500], timeout: 60_000 })
    const image = await loadImage(png)
    const canvas = createCanvas(image.width, image.height)
    canvas.getContext('2d').drawImage(image, 0, 0)
    writeFileSync(join(ROOT, `docs/images/${name}.webp`), await canvas.encode('webp', WEBP_QUALITY))
  }

  await test.step('1. Terrain', async () => {
    await scarp.menu('theme.light')
    await scarp.answerDialog(scarp.path('Tutorial.scarp'))
    await press('New project')
    await scarp.answerDialog(join(EXAMPLE, 'synthetic-terrain.asc'))
    await press('Import a terrain…')
    await expect(page.getByTestId('import-notices')).toContainText('no unit')
    await picture('import', page.getByTestId('import-dialog'))
    await page.getByLabel('Unit in plan').selectOption({ label: 'Metres' })
    await expect(page.getByTestId('import-notices')).toBeHidden()
    await press('Import')
    await expect(page.getByTestId('import-dialog')).toBeHidden()
    await plot.click([8, 45], [156, 45])
    await expect(scarp.step('section')).toContainText('148 m long')
    await picture('terrain')
  })

  await test.step('2. Layers and materials', async () => {
    await press('Next: Section')
    await press('Next: Layers')
    await press('Add the first layer')
    await press('Draw a boundary')
    await plot.click([0, 544], [42, 528], [80, 520], [148, 520])
    await page.keyboard.press('Enter')
    await press('Next: Materials')
    for (const [soil, preset] of [
      ['Soil 2', 'Weathered rock'],
      ['Soil 1', 'Softening clay'],
    ]) {
      await page.getByTestId('material-table').getByText(soil).click()
      await press('Presets and library…')
      await page.getByRole('dialog').getByRole('button', { name: preset }).click()
      await press(`Use in place of “${soil}”`)
    }
    await scarp.step('layers').click()
    await expect(page.getByTestId('live-factor')).toContainText(/1\.5\d/)
    await picture('layers')
  })

  await test.step('3. Shaking', async () => {
    await scarp.step('shaking').click()
    await scarp.answerDialog(join(EXAMPLE, 'synthetic-motion.csv'))
    await press('Import a record…')
    await press('Import')
    await expect(page.getByTestId('measure-pga')).toHaveText('0.459')
    await picture('shaking')
  })

  await test.step('4. Factor of safety', async () => {
    await press('Next: Factor of safety')
    await page.getByLabel('Include in the run and the report').first().check()
    await page.getByLabel('Find the sliding displacement').check()
    await expect(page.getByTestId('stability-results')).toContainText('ky')
    await picture('stability')
  })

  await test.step('5. Run', async () => {
    await press('Next: Run')
    await press('Set up the run-out')
    await typeKey(page, 'name', 'Benched cut')
    await press('Start the run')
    await expect(scarp.run(1)).toHaveAttribute('data-state', 'completed', { timeout: 400_000 })
  })

  await test.step('6. Results', async () => {
    await page.getByTestId('field').selectOption({ label: 'Plastic strain' })
    await expect(page.getByTestId('outcome')).toContainText('stands under its own weight, and fails under the shaking')
    await picture('results')
    const { limitEquilibrium, newmark, runout } = (await scarp.request('project.current')).runs[0].summary
    expect(limitEquilibrium.bishop.factorOfSafety).toBeCloseTo(1.55, 1)
    expect(newmark.displacement).toBeCloseTo(0.02, 2)
    expect(Math.round(runout.runoutDistance / 10) * 10).toBe(40)
  })

  await test.step('7. Report', async () => {
    await page.keyboard.press('Control+b')
    await press('Next: Report')
    await scarp.answerDialog(scarp.path('report.pdf'))
    await page.getByTestId('report').waitFor()
    await picture('report')
    await press('Save as PDF…')
    await expect.poll(() => existsSync(scarp.path('report.pdf'))).toBe(true)
  })
})

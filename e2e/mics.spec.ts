import { readFileSync } from 'node:fs'
import { expect, test } from './scarp'

test('a boulder in mud is set up, run, viewed and reported', async ({ scarp }) => {
  const { page } = scarp
  async function type(key: string, value: number) {
    const input = page.getByTestId(key).getByRole('textbox')
    await input.fill(String(value))
    await input.press('Enter')
  }
  await scarp.newProject()
  await page.getByRole('button', { name: 'Add a study' }).click()
  await page.getByRole('menuitem', { name: 'Mud with boulders' }).click()
  await type('domain.cells[0]', 32)
  await type('domain.cells[1]', 24)

  const left = page.getByTestId('sides.left')
  await left.getByRole('combobox').selectOption('inflow')
  await expect(left.getByRole('alert')).toContainText('This inflow has no outlet')
  await expect(scarp.step('mics-domain')).toHaveAttribute('data-state', 'problem')
  await left.getByRole('combobox').selectOption('wall')

  await scarp.step('mics-fluid').click()
  await type('fluid.yieldStress', 0.5)

  await page.locator('[data-step="mics-particles"]').click()
  await page.getByTestId('add-particle').click()
  await type('particles[0].diameter', 0.4)
  await page.getByTestId('add-particle').click()
  await page
    .locator('[data-particle="1"]')
    .dragTo(page.locator('[data-particle="0"]'), { force: true, targetPosition: { x: 20, y: 20 } })
  await expect(page.getByRole('alert').first()).toContainText('Particle 2 overlaps Particle 1')
  await page.getByRole('button', { name: 'Delete particle' }).click()

  await scarp.step('mics-run').click()
  await type('flow.duration', 0.5)
  await type('flow.frames', 4)
  await scarp.runToEnd()
  await expect(scarp.run(1)).toHaveAttribute('data-frames', '5')

  // Its buoyant weight is 0.44 of what this mud can bear.
  await scarp.step('results').click()
  await expect(page.getByTestId('outcome')).toContainText('Particle 1 is held by unyielded mud')
  await page.getByLabel('Streamlines').uncheck()
  await expect(page.getByTestId('chart').first()).toBeVisible()

  const report = scarp.path('report.html')
  await scarp.answerDialog(report)
  await scarp.menu('export.html')
  await expect(() => expect(readFileSync(report, 'utf8')).toContain('Yielded and unyielded mud')).toPass({
    timeout: 60_000,
  })
})

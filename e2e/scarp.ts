import { _electron, test as base, expect, type ElectronApplication, type Locator, type Page } from '@playwright/test'
import type { ChildProcess } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export { expect }

export const ROOT = join(import.meta.dirname, '..')

/** A file of the real data beside the project. Where it is absent the test is reported as skipped. */
export function sharedFile(path: string): string {
  const file = join(ROOT, '../shared', path)
  test.skip(!existsSync(file), `needs ../shared/${path}`)
  return file
}

/** The built application on real Electron, with a home folder of its own. */
export class Scarp {
  app!: ElectronApplication
  page!: Page
  private child?: ChildProcess
  /** What the page threw or logged as an error. */
  readonly errors: string[] = []

  /** With `packaged`, the executable of a package, it runs that in place of the checkout. */
  constructor(
    readonly home: string,
    private readonly packaged?: string,
  ) {}

  path(...parts: string[]): string {
    return join(this.home, ...parts)
  }

  async launch(...args: string[]): Promise<void> {
    const flags = process.env.SCARP_ELECTRON_FLAGS?.split(' ').filter(Boolean) ?? []
    this.app = await _electron.launch({
      executablePath: this.packaged,
      args: [
        ...(this.packaged ? [] : [ROOT]),
        ...flags,
        '--lang=en-GB',
        `--user-data-dir=${this.path('settings')}`,
        ...args,
      ],
      colorScheme: null,
    })
    this.child = this.app.process()
    mkdirSync(this.path('Documents'), { recursive: true })
    await this.app.evaluate(({ app }, documents) => app.setPath('documents', documents), this.path('Documents'))
    this.page = await this.app.firstWindow()
    this.page.setDefaultTimeout(20_000)
    this.page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message))
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()))
    await this.page.locator('#app > *').first().waitFor()
    await this.resize(1280, 720)
  }

  /** Ends the main process at once, or with it every process that it has started. */
  async kill(wholeGroup = false): Promise<void> {
    const { child } = this
    if (!child || child.exitCode !== null || child.signalCode !== null) return
    const exited = new Promise((resolve) => child.once('exit', resolve))
    if (wholeGroup) process.kill(-child.pid!, 'SIGKILL')
    else child.kill('SIGKILL')
    await exited
  }

  /** Closes the window as its user would. */
  async quit(): Promise<void> {
    const closed = this.app.waitForEvent('close')
    await this.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
    await closed
  }

  async restart(): Promise<void> {
    await this.quit()
    await this.launch()
  }

  /** The size of the page, without the window's frame and menu. */
  async resize(width: number, height: number): Promise<void> {
    await expect(async () => {
      await this.app.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(size.width, size.height),
        { width, height },
      )
      expect(await this.page.evaluate(() => [innerWidth, innerHeight])).toEqual([width, height])
    }).toPass({ intervals: [50], timeout: 20_000 })
  }

  /** What the user picks in the next native open, folder or save dialog. No paths means Cancel. */
  async answerDialog(...paths: string[]): Promise<void> {
    await this.app.evaluate(({ dialog }, filePaths) => {
      const answer = async () => ({ canceled: filePaths.length === 0, filePaths, filePath: filePaths[0] })
      Object.assign(dialog, { showOpenDialog: answer, showSaveDialog: answer })
    }, paths)
  }

  /** Clicks an item of the native menu, by its command's id, once it is enabled. */
  async menu(id: string): Promise<void> {
    const click = () =>
      this.app.evaluate(async ({ Menu }, id) => {
        // The inspector may cut in while the menu is being rebuilt, and then loses a promise that nothing holds.
        await new Promise((resolve) => setImmediate(resolve))
        const item = Menu.getApplicationMenu()?.getMenuItemById(id)
        if (item?.enabled) item.click()
        return item?.enabled
      }, id)
    await expect.poll(click, { message: `menu item ${id}` }).toBe(true)
  }

  /** Drags files from the desktop into the window. */
  async drop(...files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page)
    const data = { items: [], files, dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data })
    await session.detach()
  }

  async newProject(name = 'Project'): Promise<string> {
    await this.answerDialog(this.path(`${name}.scarp`))
    await this.menu('project.new')
    await this.step('terrain').waitFor()
    return this.path(`${name}.scarp`)
  }

  /** Imports a study file, or a document whose files have absolute paths, making a project if none is open. */
  async importStudy(study: string | object): Promise<void> {
    const path = typeof study === 'string' ? study : this.path('study.json')
    if (typeof study !== 'string') writeFileSync(path, JSON.stringify(study))
    const studies = this.page.locator('[role="treeitem"][aria-expanded]')
    const count = await studies.count()
    await this.answerDialog(path)
    await this.menu('study.import')
    await expect(studies).toHaveCount(count + 1)
  }

  /** A step's row in the tree. Its `data-state` is done, missing, optional or problem. */
  step(id: string): Locator {
    return this.page.locator(`[data-step="${id}"]`)
  }

  /** A run's row in the tree, with `data-state` and `data-frames`. */
  run(number: number): Locator {
    return this.page.locator(`[data-run="${number}"]`)
  }

  async runToEnd(number = 1): Promise<void> {
    await this.menu('run.start')
    await expect(this.run(number)).toHaveAttribute('data-state', /completed|failed/, { timeout: 150_000 })
    await expect(this.run(number)).toHaveAttribute('data-state', 'completed')
  }

  async saved(): Promise<void> {
    await expect(this.page.getByTestId('save-state')).toHaveText(/^(Saved|保存済み)$/)
  }

  /** The studies as the project file has them. */
  async studies(): Promise<Record<string, unknown>[]> {
    await this.saved()
    return (await this.request('project.current')).studies.map(({ document }) => document)
  }

  /** Asks the main process as the page does. */
  async request(name: string, argument?: unknown) {
    const outcome = await this.page.evaluate(
      ([name, argument]) => window.scarp.request(name, argument),
      [name, argument],
    )
    if (outcome.problems) throw new Error(JSON.stringify(outcome.problems))
    return outcome.value
  }
}

/** Gives each test a freshly started application, and fails it if the page logged an error. */
export const test = base.extend<{ scarp: Scarp }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures that are needed from this pattern
  scarp: async ({}, use, info) => {
    const scarp = new Scarp(mkdtempSync(join(tmpdir(), 'scarp-')))
    try {
      await scarp.launch()
      await use(scarp)
      if (info.status !== info.expectedStatus)
        await scarp.page.screenshot({ path: info.outputPath('failure.png'), timeout: 5000 }).catch(() => {})
      expect([...new Set(scarp.errors)]).toEqual([])
    } finally {
      await scarp.kill()
      rmSync(scarp.home, { recursive: true, force: true, maxRetries: 5 })
    }
  },
})

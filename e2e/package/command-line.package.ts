// The command line as a user installs it: in an empty folder, on the Node that runs npm and not the checkout's.
import { expect, test } from '@playwright/test'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ROOT } from '../scarp'
import { FIRST_HEIGHT, studyOn, TERRAINS } from './terrains'

const json = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'))
const { version } = json(ROOT, 'package.json')
const EXAMPLES = readdirSync(join(ROOT, 'resources/examples')).sort()

/** Without what `npm run` adds. npm's settings stay, since they may say where the registry is. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !/^npm_(?!config_)|_local_prefix$/.test(key))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
}

function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  expect(status, `${command} ${args.join(' ')}\n${error ?? stderr}`).toBe(0)
  return stdout
}

class Installation {
  readonly folder = mkdtempSync(join(tmpdir(), 'scarp installed-'))
  readonly command = join(this.folder, 'node_modules/.bin/scarp')

  install(source: string, ...flags: string[]): void {
    run(this.folder, 'npm', 'install', '--prefix', '.', '--prefer-offline', ...flags, source)
  }

  scarp(...args: string[]): string {
    return run(this.folder, this.command, ...args)
  }

  /** Runs a study into a folder of that name, checks that it has a report with figures, and gives the summary. */
  report(out: string, ...args: string[]) {
    this.scarp('run', ...args, '--out', out)
    expect(readFileSync(join(this.folder, out, 'report.html'), 'utf8')).toContain('data:image/png;base64,')
    const summary = json(this.folder, out, 'summary.json')
    expect(summary).toMatchObject({ status: 'completed', version })
    return summary
  }

  expectExamplesListed(): void {
    expect(this.scarp('--version').trim()).toBe(version)
    const listed = JSON.parse(this.scarp('examples', '--json'))
    expect(listed.map(({ id }) => id).sort()).toEqual(EXAMPLES)
    for (const { path } of listed) expect(path).toContain(join(this.folder, 'node_modules/scarp'))
  }

  remove(): void {
    rmSync(this.folder, { recursive: true })
  }
}

test.describe('from the tarball', () => {
  let user: Installation
  let packed: { filename: string; size: number; files: { path: string }[] }

  test.beforeAll(() => {
    user = new Installation()
    ;[packed] = JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--pack-destination', user.folder))
    user.install(`./${packed.filename}`, '--engine-strict')
    console.log(`${packed.filename}, ${packed.size} bytes, on Node ${run(user.folder, 'node', '--version').trim()}`)
  })
  test.afterAll(() => user.remove())

  test('it holds the command line alone, and lists the examples', () => {
    const paths = packed.files.map(({ path }) => path)
    expect(paths).toEqual(expect.arrayContaining(['LICENSE', 'out/solver/licences.txt', 'resources/study.schema.json']))
    expect(paths.filter((path) => /\.(ts|png)$|^out\/(?!solver)/.test(path))).toEqual([])
    for (const name of ['better-sqlite3', 'electron', 'node'])
      expect(existsSync(join(user.folder, 'node_modules', name)), name).toBe(false)
    user.expectExamplesListed()
  })

  test('every example starts, and stops when asked', async () => {
    for (const id of EXAMPLES) {
      const out = join(user.folder, 'started', id)
      const child = spawn(user.command, ['run', '--example', id, '--out', out, '--no-report', '--threads=1'], { env })
      let said = ''
      child.stderr.on('data', (chunk) => (said += chunk))
      const closed = once(child, 'close')
      const stepping = () => existsSync(join(out, 'frames/0001.frame')) || child.exitCode !== null
      await expect.poll(stepping, { intervals: [50], timeout: 300_000 }).toBe(true)
      child.kill('SIGINT')
      await closed
      expect(existsSync(join(out, 'summary.json')), `${id}\n${said}`).toBe(true)
      expect(json(out, 'summary.json').status, id).toMatch(/completed|cancelled/)
    }
  })

  for (const id of ['cut-slope-design', 'gravity-seiche', 'mud-channel', 'slump-cone'])
    test(`${id} runs to a report`, () => void user.report(id, '--example', id))

  test('a copy of the 3D example is shortened, and runs to a report in Japanese', () => {
    const path = user.scarp('examples', 'copy', 'benched-cut-3d', '--language', 'ja').trim()
    const study = json(path)
    writeFileSync(path, JSON.stringify({ ...study, runout: { cellSize: 2, duration: 2, frames: 4 } }))
    expect(user.report('3d', path, '--language', 'ja').name).toBe(study.name)
    expect(readFileSync(join(user.folder, '3d/report.html'), 'utf8')).toContain('data:font/ttf;base64,AAEAAA')
  })

  test('the readers of terrain files find their libraries', () => {
    for (const [file, contents] of Object.entries(TERRAINS)) {
      writeFileSync(join(user.folder, file), contents)
      writeFileSync(join(user.folder, 'plane.json'), JSON.stringify(studyOn(file)))
      user.scarp('run', 'plane.json', '--out', 'plane', '--no-report')
      expect(json(user.folder, 'plane/summary.json').section.ground[0][1], file).toBeCloseTo(FIRST_HEIGHT, 2)
    }
  })
})

test('from a git URL, the last commit lists the examples and runs one', () => {
  test.skip(!existsSync(join(ROOT, '.git')), 'needs a git checkout')
  const user = new Installation()
  try {
    user.install(`git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD').trim()}`)
    user.expectExamplesListed()
    expect(user.report('bar', '--example', 'elastic-bar-impact').runout.steps).toBeGreaterThan(0)
  } finally {
    user.remove()
  }
})

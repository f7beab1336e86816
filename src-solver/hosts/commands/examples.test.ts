import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'

const cwd = mkdtempSync(join(tmpdir(), 'scarp-examples-'))
afterAll(() => rmSync(cwd, { recursive: true }))

const scarp = (...args) =>
  spawnSync(process.execPath, [resolve('out/solver/cli.entry.js'), ...args], { cwd, encoding: 'utf8' })
const json = (...path) => JSON.parse(readFileSync(resolve(...path), 'utf8'))
const EXAMPLES = resolve('resources/examples')

describe('scarp examples', () => {
  it('lists every example, in either language', () => {
    const listed = JSON.parse(scarp('examples', '--json').stdout)
    expect(listed.map(({ id }) => id).sort()).toEqual(readdirSync(EXAMPLES).sort())
    for (const { kind, name, description, path } of listed)
      expect(json(path)).toMatchObject({ kind, name, description })
    const lines = scarp('examples', '--language', 'ja').stdout.trimEnd().split('\n')
    expect(lines.map((line) => line.split(/ {2,}/))).toEqual(
      listed.map(({ id, kind }) => [id, kind, json(EXAMPLES, id, 'ja.json').name]),
    )
  })

  it('copies a study with its input files, and never over an edited one', () => {
    const study = scarp('examples', 'copy', 'shaken-pond', '--language', 'ja').stdout.trim()
    expect(readdirSync(join(cwd, 'shaken-pond')).sort()).toEqual(['study.json', 'synthetic-motion.csv'])
    expect(json(study)).toEqual({
      ...json(EXAMPLES, 'shaken-pond/study.json'),
      ...json(EXAMPLES, 'shaken-pond/ja.json'),
    })
    writeFileSync(study, 'edited')
    expect(scarp('examples', 'copy', 'check-dam', 'shaken-pond')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/study\.json: This file exists/),
    })
    expect(readFileSync(study, 'utf8')).toBe('edited')
  })

  it('runs one by name, under its name in the language of the report', () => {
    const flags = ['--out', 'bar', '--no-report', '--language', 'ja']
    expect(scarp('run', '--example', 'elastic-bar-weight', ...flags).status).toBe(0)
    const { name } = json(EXAMPLES, 'elastic-bar-weight/ja.json')
    expect(json(cwd, 'bar/summary.json')).toMatchObject({ status: 'completed', name })
  })

  it.each([
    ['run --example chek-dam --out none', /Did you mean "check-dam"/],
    ['run check-dam --out none', /no such study file.*--example check-dam/],
    ['run study.json --example check-dam --out none', /either a study file or --example/],
    ['run --out none', /either a study file or --example/],
    ['examples copy ../examples/check-dam none', /no such example/],
    ['examples copy', /missing required argument/],
  ])('refuses `%s`', (line, message) => {
    expect(scarp(...line.split(' '))).toMatchObject({ status: 2, stderr: expect.stringMatching(message) })
    expect(existsSync(join(cwd, 'none'))).toBe(false)
  })
})

import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'

const MANUAL = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const read = (path) => readFileSync(path, 'utf8')
const all = (source, pattern) => [...source.matchAll(pattern)].map(([, found]) => found)
const prose = (source) => source.replace(/```[^]*?```/g, '')

/** As GitHub makes them. */
function anchorsOf(page) {
  const titles = all(prose(read(page)), /^#+ (.*)/gm)
  return titles.map((title) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

const helps = new Map()
function help(...command) {
  const words = ['out/solver/cli.entry.js', ...command, '--help']
  if (!helps.has(`${command}`)) helps.set(`${command}`, execFileSync(process.execPath, words, { encoding: 'utf8' }))
  return helps.get(`${command}`)
}

describe.each(['README.md', ...MANUAL])('%s', (page) => {
  const source = read(page)
  const code = [
    ...all(source, /```sh\n([^]*?)```/g).flatMap((block) => block.split('\n')),
    ...all(prose(source), /`([^`]+)`/g),
  ]

  test('links to pages, headings and pictures that exist', () => {
    const broken = all(prose(source), /\]\((?!\w+:)([^)]+)\)/g).filter((link) => {
      const [file, anchor] = link.split('#')
      const path = file ? join(dirname(page), file) : page
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))
    })
    expect(broken).toEqual([])
  })

  test('names files, examples and npm scripts that exist', () => {
    const named = (pattern) => code.flatMap((line) => all(line, pattern))
    // A word in capitals or a star stands for any name.
    const paths = named(/(?<![\w/.-])((?:src-\w+|scripts|resources|e2e|docs|\.ci)\/[\w./*-]*)/g).filter(
      (path) => !/\*|\b[A-Z]{3,}\b/.test(path),
    )
    const examples = named(/--example ([a-z][\w-]*)/g).map((name) => `resources/examples/${name}`)
    expect([...paths, ...examples].filter((path) => !existsSync(path))).toEqual([])
    const { scripts } = JSON.parse(read('package.json'))
    expect(named(/npm run (?:-s )?([\w:-]+)/g).filter((name) => !(name in scripts))).toEqual([])
  })

  test('gives commands and flags that scarp has', () => {
    const unknown = code.flatMap((line) => {
      const [, command, rest] = /(?:^|npx |npm run (?:-s )?)scarp (?:-- )?([a-z]+)(.*)/.exec(line) ?? []
      if (!command) return []
      if (!help().includes(`\n  ${command} `)) return [command]
      const flags = all(rest.split(/ -- |#/)[0], /[ [](--[a-z-]+)/g)
      return flags.filter((flag) => !new RegExp(`${flag}\\s`).test(help(command)))
    })
    expect(unknown).toEqual([])
  })
})

test('the README lists every page of the manual', () => {
  expect(MANUAL.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([])
})

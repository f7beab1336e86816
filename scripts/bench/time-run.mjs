import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const CLI = fileURLToPath(new URL('../../out/solver/cli.entry.js', import.meta.url))

/** `scarp run` on a study whose paths are absolute: the seconds from start to exit, and its run-out's summary. */
export function timeRun(study, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'scarp-bench-'))
  try {
    const file = join(folder, 'study.json')
    writeFileSync(file, JSON.stringify(study))
    const start = performance.now()
    execFileSync(process.execPath, [CLI, 'run', file, '--out', folder, ...flags], { stdio: 'pipe' })
    const seconds = (performance.now() - start) / 1000
    const { runout, runout3d } = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'))
    return { seconds, runout: runout ?? runout3d }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

// Times a run-out study from start to report, in units of the native baseline, and the share that its frames take.
// node scripts/bench/study.mjs STUDY [ROUNDS] [CHANGES], where CHANGES is JSON to merge into `runout`.
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { buildBaseline, median } from './baseline.mjs'
import { timeRun } from './time-run.mjs'

const [path = 'resources/examples/benched-cut/study.json', rounds = 3, changes = '{}'] = process.argv.slice(2)
const absolute = (file) => resolve(dirname(path), file)
const written = JSON.parse(readFileSync(path, 'utf8'), (key, value) =>
  key === 'file' ? absolute(value) : key === 'files' || key === 'tiles' ? value.map(absolute) : value,
)
const changed = (study, runout) => ({ ...study, runout: { ...study.runout, ...runout } })
const study = changed(written, JSON.parse(changes))
const baseline = buildBaseline(study.kind === 'slope3d' ? 3 : 2)
const besideStepping = ({ seconds, runout }) => seconds - runout.solveSeconds

const results = Array.from({ length: rounds }, () => {
  const [before, whole, after] = [baseline?.(), timeRun(study), baseline?.()]
  // Stepping varies by more than the frames cost, so only the time beside it is compared.
  const [framed, bare] = [study, changed(study, { frames: 1 })].map((one) => timeRun(one, '--no-report'))
  const frames = (besideStepping(framed) - besideStepping(bare)) / whole.seconds
  return { ...whole, native: (whole.seconds * (before + after)) / 2e6, frames }
})
const middle = (figure, digits) => median(results.map(figure)).toFixed(digits)
const { particles, steps, settledAt } = results[0].runout

console.log(
  `${particles} particles, ${steps} steps${settledAt ? `, settled at ${settledAt.toFixed(1)} s` : ''}; median of ${rounds}`,
)
console.log(
  `start to report  ${middle((r) => r.seconds, 1)} s, ${middle((r) => r.runout.solveSeconds, 1)} s of it stepping`,
)
if (baseline) console.log(`in that time     the baseline takes ${middle((r) => r.native, 0)} million particle-steps`)
console.log(`frames           ${middle((r) => 100 * r.frames, 1)}% of the run`)

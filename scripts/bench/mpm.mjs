// Times the plane-strain MPM through `scarp run`, in turn with the native baseline so that both meet the same machine.
import { cpus } from 'node:os'
import { buildBaseline, median } from './baseline.mjs'
import { timeRun } from './time-run.mjs'

const ROUNDS = Number(process.argv[2] ?? 3)

/** The baseline's block: 51,200 particles for 2,000 steps. */
const BLOCK = {
  format: 1,
  kind: 'slope',
  section: {
    ground: [
      [0, 10],
      [20, 10],
      [20, 0],
      [60, 0],
    ],
    base: 0,
  },
  materials: {
    sand: { model: 'transition', unitWeight: 19.62, youngsModulus: 10000, poisson: 0.3, cohesion: 1, friction: 30 },
  },
  layers: [{ material: 'sand' }],
  runout: { cellSize: 0.125, timeStep: 0.0004, duration: 0.8, initialStress: 'none', frames: 4, skipRest: false },
}

/** 500,000 particles for 400 steps. */
const TEN_TIMES = { cellSize: 0.04, timeStep: 0.000128, duration: 0.0512, frames: 1 }

function solve(threads, settings) {
  const study = { ...BLOCK, runout: { ...BLOCK.runout, ...settings } }
  const { solveSeconds, ...result } = timeRun(study, '--threads', threads, '--no-report').runout
  return { speed: (result.particles * result.steps) / solveSeconds, result: JSON.stringify(result) }
}

const baseline = buildBaseline(2)
const rounds = Array.from({ length: ROUNDS }, () => {
  const [before, one, after] = [baseline?.(), solve(1), baseline?.()]
  return {
    native: (before + after) / 2,
    one,
    two: solve(2),
    smoothed: solve(1, { smoothingRadius: 1.5 }),
    large: solve(1, TEN_TIMES),
  }
})
const middle = (figure) => median(rounds.map(figure))
const millions = (figure) => `${(middle(figure) / 1e6).toFixed(1)} million particle-steps/s`
const times = (figure) => `${middle(figure).toFixed(2)} ×`
const same = rounds.every(({ one, two }) => one.result === two.result)

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}; median of ${ROUNDS} rounds`)
console.log(`baseline.c     ${baseline ? millions((r) => r.native) : 'not at hand'}`)
console.log(
  `one thread     ${millions((r) => r.one.speed)}${baseline ? `, ${times((r) => r.one.speed / r.native)} the baseline` : ''}`,
)
console.log(`two threads    ${millions((r) => r.two.speed)}, ${times((r) => r.two.speed / r.one.speed)} one thread`)
console.log(
  `MLS smoothing  ${millions((r) => r.smoothed.speed)}, ${times((r) => r.one.speed / r.smoothed.speed)} the cost of a step`,
)
console.log(`ten times over ${millions((r) => r.large.speed)}, ${times((r) => r.large.speed / r.one.speed)} the rate`)
console.log(`results on one and two threads ${same ? 'are identical' : 'DIFFER'}`)
if (!same) process.exitCode = 1

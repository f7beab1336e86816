import { plain, text } from '../../src-shared/language/text'
import { particleName } from '../../src-shared/mics/domain'
import { micsLayout } from '../../src-shared/mics/mics-layout'
import type { Outcome, Summary } from '../../src-shared/results/summary'
import type { MicsStudy } from '../../src-shared/study/mics-study'
import type { StudyModel } from '../../src-shared/study/model'
import { Pace } from '../pace'
import type { RunContext, Solver } from '../solver'
import { Flow } from './flow/flow'
import { March } from './flow/march'
import { noticesOf, unsolved } from './notices'
import { Recorder } from './record/recorder'

async function solve({ study }: StudyModel<MicsStudy>, context: RunContext): Promise<Outcome> {
  const { duration, frames, untilSteady } = study.flow
  const flow = new Flow(study)
  const [march, recorder] = [new March(flow), new Recorder(flow)]
  const pace = new Pace(context, text('Flow', '流れの計算'), !untilSteady)
  await context.emit({ type: 'layout', layout: micsLayout(study) })
  await context.emit({ type: 'frame', frame: recorder.frame() })

  let [going, solved, milliseconds] = [true, true, 0]
  for (let frame = 1; frame <= frames && going; frame++) {
    const [from, until] = [flow.time, frame === frames ? duration : (duration * frame) / frames]
    while (going && flow.time < until) {
      const start = performance.now()
      solved = march.step(until)
      milliseconds += performance.now() - start
      if (solved) recorder.stepped()
      going = solved && !(untilSteady && march.steady) && (!pace.due || (await pace.report(flow.time / duration)))
    }
    // A failed step has overwritten the forces that the pressure comes from.
    if (solved && flow.time > from) await context.emit({ type: 'frame', frame: recorder.frame() })
  }
  if (!solved) flow.rheology.strain(flow.now.psi)

  const mics = recorder.summary(march.steady, milliseconds / 1000)
  for (const notice of noticesOf(study, mics, recorder.peakReynolds, march.shortened))
    await context.emit({ type: 'notice', notice })
  return { mics, failure: solved ? undefined : unsolved(flow.time) }
}

function headlines({ mics }: Summary): string[] {
  if (!mics) return []
  const number = (value: number | null): string => (value === null ? '-' : plain(value))
  return [
    `${mics.steady ? 'Steady' : 'Still changing'} at ${plain(mics.time)} s, after ${mics.steps} steps`,
    `Greatest speed: ${plain(mics.maxSpeed)} m/s`,
    `Yielded area: ${plain(100 * mics.yieldedShare)}%`,
    ...mics.particles.map((particle, k) => {
      const { state, displacement, drag, reynolds, bingham, dragCoefficient } = particle
      const moved = state === 'fixed' ? '' : `, moved ${plain(Math.hypot(...displacement))} m`
      return `${particleName(particle, k).en}: ${state}${moved}, drag ${plain(drag)} kN/m, Re ${plain(reynolds)}, Bn ${number(bingham)}, Cd ${number(dragCoefficient)}`
    }),
  ]
}

export const micsSolver: Solver<StudyModel<MicsStudy>> = { solve, headlines }

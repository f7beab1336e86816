import type { AlePlan } from '../../../src-shared/ale/plan'
import type { Notice } from '../../../src-shared/language/notice'
import type { Text } from '../../../src-shared/language/text'
import type { AleRun } from '../../../src-shared/results/ale-summary'
import type { Frame, Layout } from '../../../src-shared/results/frame'
import { Pace } from '../../pace'
import type { RunContext } from '../../solver'

/** A flow that can be stepped through time. */
export interface Simulation {
  readonly stage: Text
  readonly layout: Layout
  longestStep(time: number): number
  /** Returns why it cannot go on, if it cannot. */
  advance(time: number, dt: number): Notice | undefined
  frame(index: number, time: number): Frame
  /** From 0 to 1, where the run may be done before its time is up. */
  settled?(): number
}

/** A history keeps about this many times. Peaks are taken at every step. */
export const HISTORY_LENGTH = 3000

/** Keeps a summary short. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6))
}

/** Steps to the end, or to a reason to stop, and sends the frames. The last frame is the last sound state. */
export async function march(
  simulation: Simulation,
  { columns, layers, duration, frames }: AlePlan,
  context: RunContext,
): Promise<{ run: AleRun; failure?: Notice }> {
  const pace = new Pace(context, simulation.stage)
  const settled = (): number => simulation.settled?.() ?? 0
  let [time, steps, busy, fraction] = [0, 0, 0, 0]
  let failure: Notice | undefined
  let going = !context.signal.aborted
  await context.emit({ type: 'layout', layout: simulation.layout })
  await context.emit({ type: 'frame', frame: simulation.frame(0, 0) })
  for (let index = 1; going && index <= frames; index++) {
    const next = (duration * index) / frames
    while (going && time < next) {
      const started = performance.now()
      // Equal steps up to the frame: a sudden short one would jolt the pressure.
      const left = Math.max(1, Math.ceil((next - time) / simulation.longestStep(time) - 1e-6))
      const dt = (next - time) / left
      failure = simulation.advance(time, dt)
      time = left > 1 ? time + dt : next
      steps++
      busy += performance.now() - started
      fraction = Math.max(fraction, time / duration, Math.min(1, settled()))
      going = !failure && settled() < 1 && (!pace.due || (await pace.report(fraction)))
    }
    if (failure?.code !== 'flow-diverged') await context.emit({ type: 'frame', frame: simulation.frame(index, time) })
  }
  return { run: { columns, layers, steps, duration: time, solveSeconds: busy / 1000 }, failure }
}

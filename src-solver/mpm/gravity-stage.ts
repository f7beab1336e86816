// Dynamic relaxation to static equilibrium. Particles strain but stay in place, so the ground keeps its drawn shape.
import { sum } from 'd3-array'
import type { Soil } from '../../src-shared/soil/soil'
import { GRAVITY } from '../../src-shared/units'
import type { GroundModel } from './ground-model'
import * as L from './kernel/layout'
import type { Pace } from '../pace'
import type { Regime } from './problem'

/** Equilibrium is reached when the unbalanced force, as a root mean square, is this share of the weight. */
const BALANCED = 1e-5
/** A particle is sliding while the drag holds this share of its weight. */
const SLIDING = 2e-3
/** Less soil than this, in cells, is ravelling at the surface and no failure. */
const LEAST_SLIDE = 6
/** In periods of the ground: bringing the weight on, the time between looks, and the longest wait. */
const RAMP = 1
const LOOK = 0.25
const LONGEST = 30
/** The imbalance has stalled when it has lost under this share in so many looks. */
const STALLED = { share: 0.05, looks: 8 }

/** Soil that has yielded is slower than the elastic ground, and comes to rest sooner under less drag. */
const WARM_DRAG = 0.3

export interface Relaxation {
  /** The soil that still slides, m³/m, and the middle of it. */
  readonly sliding?: { readonly volume: number; readonly x: number; readonly z: number }
}

/** What the relaxation needs of a ground, in two dimensions or three. */
export interface Relaxable {
  /** t, or t per metre of slope. */
  readonly mass: number
  readonly gravity: number
  readonly stableStep: number
  readonly period: number
  readonly contactFrequency: number
  readonly engine: { setRegime(regime: Regime): void }
  prime(x: number, z: number, share: number): void
  step(x: number, z: number, share: number): { readonly kinetic: number }
}

/** The same soil without softening. */
export function atPeak(soil: Soil): Soil {
  return { ...soil, residual: soil.peak }
}

/** Critical for the slowest vibration; every faster one then dies away as quickly. */
function dragOf({ period }: Relaxable): number {
  return (4 * Math.PI) / period
}

/** After a relaxation that found no balance, soil faster than this is sliding, m/s. */
export function slidingSpeed(model: Relaxable): number {
  return (SLIDING * (model.gravity || GRAVITY)) / dragOf(model)
}

function slidingSoil(model: GroundModel): Relaxation['sliding'] {
  const { engine, settings } = model
  const { count, area, x, z } = engine.problem.particles
  const limit = slidingSpeed(model)
  const ids = Array.from({ length: count }, (_, id) => id).filter(
    (id) => !(Math.hypot(engine.get(id, L.CARRY_X), engine.get(id, L.CARRY_Z)) < limit),
  )
  const volume = sum(ids, (id) => area[id])
  if (volume < LEAST_SLIDE * settings.cellSize ** 2) return undefined
  return { volume, x: sum(ids, (id) => area[id] * x[id]) / volume, z: sum(ids, (id) => area[id] * z[id]) / volume }
}

export interface Loading {
  /** Bring the weight on from nothing; otherwise it is on already. */
  readonly ramp: boolean
  /** A steady body force towards +x, as a share of the weight. */
  readonly sideways?: number
  /** Called after every step; false stops the relaxation. */
  proceed(): boolean | Promise<boolean>
}

/** Damps the ground towards rest, and yields the imbalance at each look once all the weight is on. */
export async function* imbalancesOf(
  model: Relaxable,
  { ramp, sideways = 0, proceed }: Loading,
): AsyncGenerator<number> {
  const { stableStep: dt, contactFrequency: frequency, gravity, mass } = model
  const stepsPerLook = Math.max(10, Math.ceil((LOOK * model.period) / dt))
  const drag = dragOf(model) * (ramp ? 1 : WARM_DRAG)
  const rampLooks = ramp ? RAMP / LOOK : 0
  model.engine.setRegime({ dt, frozen: true, drag, blending: 0.02 / dt, contact: { frequency, damping: 0.1 } })
  model.prime(-sideways * gravity * Number(!ramp), 0, Number(!ramp))
  for (let look = 0; look < LONGEST / LOOK; look++) {
    let kinetic = 0
    for (let step = 1; step <= stepsPerLook; step++) {
      const along = Math.min(1, (look + step / stepsPerLook) / rampLooks)
      const share = along * along * (3 - 2 * along)
      kinetic += model.step(-share * sideways * gravity, 0, share).kinetic / stepsPerLook
      if (!(await proceed())) return
    }
    if (look >= rampLooks) yield (drag * Math.sqrt((2 * kinetic) / mass)) / (gravity || GRAVITY)
  }
}

/** Brings the weight on and damps the ground to rest, with the soils that the engine has. Returns whether it came to rest. */
export async function settle(model: Relaxable, pace: Pace): Promise<boolean> {
  const history: number[] = []
  let fraction = 0
  for await (const imbalance of imbalancesOf(model, {
    ramp: true,
    proceed: () => !pace.due || pace.report(fraction),
  })) {
    if (imbalance < BALANCED) return true
    fraction = Math.max(fraction, Math.log(imbalance) / Math.log(BALANCED))
    history.push(imbalance)
    if (!(imbalance < (1 - STALLED.share) * (history.at(-1 - STALLED.looks) ?? Infinity))) break
  }
  return false
}

/** Undefined if cancelled. */
export async function relaxUnderGravity(model: GroundModel, pace: Pace): Promise<Relaxation | undefined> {
  if (await settle(model, pace)) return {}
  return pace.cancelled ? undefined : { sliding: slidingSoil(model) }
}

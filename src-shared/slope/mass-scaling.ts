// Rock under the soil is given more inertia, so that its fast waves do not set the time step of all the soil.
// Its stiffness, weight and earthquake load stay as they are, and with them every static stress and displacement.
import { strataAt, type Section } from '../section/section'
import { soilOf } from '../soil/soil'
import type { RunoutSettings } from '../study/runout'
import { GRAVITY } from '../units'
import { fallStep, groundPeriod, materialSteps, verticals } from './time-step'

/** Rock is scaled only where its own period is under this share of the ground's: it then passes shaking on unchanged. */
const QUICK = 1 / 8
/** Its period may grow to this share of the ground's, which keeps the two from resonating. */
const SLOWEST = 1 / 2
/** Its damping ratio at that period. Without it the shaking would ring the rock to stresses that it never has. */
const DAMPING = 0.25
/** A step that would grow by less than this is left alone. */
const WORTHWHILE = 1.5
/** Nothing falls in a static stage, and B-splines need less of a margin: a wave crosses 1.65 cells a step. */
const STATIC_GAIN = 1.5

export interface Stepping {
  /** The longest step at which waves, viscosity and falling soil are all resolved, s. */
  readonly step: number
  /** The same without scaling. */
  readonly plainStep: number
  /** While particles stay in place and touch no spring. */
  readonly staticStep: number
  /** For each of the section's materials, the factor on its inertia. */
  readonly inertia: readonly number[]
  /** Drag on the scaled rock, 1/s. */
  readonly rockDrag: number
}

/** Whether nothing but these materials ever lies between one of them and the base. */
function standOnBase(section: Section, rock: ReadonlySet<number>): boolean {
  return verticals(section).every((x) => {
    const strata = strataAt(section, x)
    return strata.every(({ material }, i) => i === 0 || !rock.has(material) || rock.has(strata[i - 1].material))
  })
}

/** Whether its cohesion alone would hold a vertical cliff as high as the section: 4c ≥ γH. */
function isStrong({ materials, top, base }: Section, index: number, gravity: number): boolean {
  const { material } = materials[index]
  const weight = (material.unitWeight * gravity) / GRAVITY
  return material.model === 'elastic' || 4 * soilOf(material).peak.cohesion >= weight * (top - base)
}

/** Rock that may slide, be thrown, or pass waves down to a half-space needs its true mass. */
function mayScale({ bedrock, compliantBase }: Section, settings: RunoutSettings): boolean {
  return settings.massScaling && !settings.timeStep && !settings.initialVelocity && !bedrock && !compliantBase
}

export function steppingOf(section: Section, settings: RunoutSettings): Stepping {
  const steps = materialSteps(section, settings)
  const fall = fallStep(section, settings)
  const plainStep = Math.min(fall, ...steps)
  let step = plainStep
  if (mayScale(section, settings)) {
    const period = groundPeriod(section)
    // Each softer material's step is a candidate, if all that is stiffer is rock.
    for (const target of steps.filter((own) => own >= WORTHWHILE * plainStep && own < Infinity)) {
      const rock = new Set([...steps.keys()].filter((material) => steps[material] < target))
      const own = groundPeriod(section, (material) => rock.has(material))
      if (![...rock].every((material) => isStrong(section, material, settings.gravity))) continue
      if (own > QUICK * period || !standOnBase(section, rock)) continue
      step = Math.max(step, Math.min(target, fall, (plainStep * SLOWEST * period) / own))
    }
  }
  if (step < WORTHWHILE * plainStep) step = plainStep
  const staticStep = Math.max(step, Math.min(...steps)) * (settings.shapeFunction === 'b-spline' ? STATIC_GAIN : 1)
  const inertia = steps.map((own) => Math.max(1, (step / own) ** 2))
  const rockPeriod = (step / plainStep) * groundPeriod(section, (material) => inertia[material] > 1)
  return { step, plainStep, staticStep, inertia, rockDrag: rockPeriod > 0 ? (4 * Math.PI * DAMPING) / rockPeriod : 0 }
}

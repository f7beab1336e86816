import { significant } from '../numbers'
import type { MaterialInput } from '../study/material'
import type { TestFluid } from '../study/mps-study'
import { GRAVITY } from '../units'

/** The fluid as a material of a slope study. Both solvers read the constants as τ = τy + η·γ̇. */
export function binghamMaterial({ density, yieldStress, plasticViscosity }: TestFluid): MaterialInput {
  const rounded = (value: number): number => significant(value, 4)
  return {
    model: 'bingham',
    unitWeight: rounded((density * GRAVITY) / 1000),
    yieldStress: rounded(yieldStress),
    plasticViscosity: rounded(plasticViscosity),
  }
}

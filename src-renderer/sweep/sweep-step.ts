import { text } from '../../src-shared/language/text'
import { tally } from '../../src-shared/sweep/sweep'
import type { Step, StepStatus } from '../app/features'
import { done, noted, optional } from '../app/step-status'
import { OUT_OF_DATE } from '../runs/run-words'
import { useSweep } from './sweep-store'

function status(): StepStatus {
  const { state, outOfDate, draft } = useSweep()
  if (!state) return draft.vary.length > 0 ? optional(text('Not run yet', '未計算')) : noted(undefined)
  if (outOfDate) return optional(OUT_OF_DATE)
  const { completed, all } = tally(state)
  return (completed === all ? done : optional)(text(`${completed} of ${all} cases`, `${completed} / ${all} ケース`))
}

export function sweepStep(kind: string): Step {
  return { kind, order: 110, id: 'sweep', label: text('Parameter study', 'パラメータスタディ'), keys: [], status }
}

import { text } from '../../src-shared/language/text'
import { REDUCTION_NAME } from '../../src-shared/report/stability/reduction-chapter'
import { METHOD_NAMES } from '../../src-shared/stability/method-names'
import { methodsOf } from '../../src-shared/study/stability'
import { defineFeature, type StepStatus } from '../app/features'
import { done, listed, optional } from '../app/step-status'
import { useSlopeStudy } from '../slope/slope-study'
import { useSelection } from '../stores/selection'
import DesignForm from './DesignForm.vue'
import LimitEquilibriumForm from './LimitEquilibriumForm.vue'
import { EDITING_STEPS, useLiveStability } from './live-stability'
import LiveFactor from './LiveFactor.vue'
import NewmarkForm from './NewmarkForm.vue'
import ReductionForm from './ReductionForm.vue'
import RunFactors from './RunFactors.vue'
import RunStability from './RunStability.vue'
import StabilityStep from './StabilityStep.vue'
import SurfaceForm from './SurfaceForm.vue'

const LABEL = text('Factor of safety', '安全率')
const steps = ['stability']

function status(): StepStatus {
  const { limitEquilibrium, strengthReduction, newmark } = useSlopeStudy().draft
  const names = [
    ...(limitEquilibrium ? methodsOf(limitEquilibrium).map((method) => METHOD_NAMES[method]) : []),
    ...(strengthReduction ? [REDUCTION_NAME] : []),
    ...(newmark ? [text('Newmark', 'ニューマーク法')] : []),
  ]
  const note = listed(names)
  return note ? done(note) : optional(text('Preview only', 'プレビューのみ'))
}

function runHasStability(): boolean {
  const summary = useSelection().run?.summary
  return Boolean(summary?.limitEquilibrium ?? summary?.strengthReduction ?? summary?.newmark)
}

export default defineFeature({
  steps: [
    {
      kind: 'slope',
      order: 70,
      id: 'stability',
      label: LABEL,
      keys: ['limitEquilibrium', 'strengthReduction', 'newmark'],
      status,
    },
  ],
  panels: [
    { steps, slot: 'view', component: StabilityStep },
    ...[LimitEquilibriumForm, SurfaceForm, DesignForm, NewmarkForm, ReductionForm].map((component, order) => ({
      steps,
      slot: 'properties' as const,
      order,
      component,
    })),
    {
      steps: EDITING_STEPS,
      slot: 'properties',
      order: -100,
      component: LiveFactor,
      when: () => useLiveStability().ready,
    },
    { steps: ['results'], slot: 'view', order: 10, label: LABEL, component: RunStability, when: runHasStability },
    { steps: ['results'], slot: 'properties', order: -25, component: RunFactors, when: runHasStability },
  ],
})

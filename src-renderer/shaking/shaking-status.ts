import { baseName } from '../../src-shared/formats/source-file'
import { plain, text } from '../../src-shared/language/text'
import type { SlopeStudyInput } from '../../src-shared/study/slope-study'
import type { StepStatus } from '../app/features'
import { listed, noted } from '../app/step-status'

export function shakingStatus({ shaking }: Pick<SlopeStudyInput, 'shaking'>): StepStatus {
  return noted(
    listed([
      shaking?.record && text(baseName(shaking.record.files[0] ?? '')),
      shaking?.sine && text(`Sine ${plain(shaking.sine.amplitude)} g`, `正弦波 ${plain(shaking.sine.amplitude)} g`),
      shaking?.kh !== undefined && text(`kh ${plain(shaking.kh)}`),
    ]),
  )
}

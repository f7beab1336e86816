import { loadSlopeModel } from '../../../src-shared/slope/load-slope-model'
import { NO_FILES } from '../../../src-shared/study/input-files'
import type { SlopeStudy, SlopeStudyInput } from '../../../src-shared/study/slope-study'
import { parseStudy } from '../../../src-shared/study/study'
import { analyseStability, type StabilityOutcome } from '../../stability/analyse-stability'

/** Limit equilibrium and Newmark for a study as written, without its other analyses. */
export async function analyseStudy(document: SlopeStudyInput, files = NO_FILES): Promise<StabilityOutcome> {
  return analyseStability(await loadSlopeModel(parseStudy(document) as SlopeStudy, files))
}

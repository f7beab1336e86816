import { defineStore } from 'pinia'
import { computed } from 'vue'
import { planRunout3d } from '../../src-shared/slope3d/plan'
import { buildSite } from '../../src-shared/slope3d/site'
import { checkRaster } from '../../src-shared/slope3d/slope3d-model'
import { slope3dStudySchema, type Slope3dStudyInput } from '../../src-shared/study/slope3d-study'
import type { TerrainSource } from '../../src-shared/study/terrain-source'
import type { Terrain } from '../../src-shared/terrain/terrain'
import { attempt } from '../slope-model/attempt'
import { steady } from '../slope-model/steady'
import { useSource } from '../slope-model/use-source'
import { useStudyOfKind } from '../stores/study-of-kind'

export type Slope3dDraft = Omit<Slope3dStudyInput, 'terrain'> & { name: string; terrain?: TerrainSource }

export function newSlope3dStudy(name: string): Slope3dDraft {
  const runout = { cellSize: 2, duration: 20 }
  return { format: 1, kind: 'slope3d', name, soil: {}, bedFriction: 25, materials: {}, layers: [], runout }
}

const siteSchema = slope3dStudySchema.pick({ area: true, soil: true, barriers: true, runout: true }).strip()

/** The selected 3D study with its files read. Each part is there as soon as the draft has enough for it. */
export const useSlope3d = defineStore('slope3d', () => {
  const { draft, parsed } = useStudyOfKind(newSlope3dStudy(''))
  const read = (key: string, source: () => TerrainSource | undefined): ReturnType<typeof useSource<Terrain>> =>
    useSource<Terrain>(key, () => [source() ?? []].flat().map((one) => ({ role: 'terrain' as const, source: one }))[0])
  const reading = read('terrain', () => draft.value.terrain)
  const soilReading = read('soil', () => draft.value.soil.depthRaster ?? draft.value.soil.lowerSurface)
  const surveyReading = read('surveyedChange', () => draft.value.surveyedChange)
  const terrain = computed(() => reading.value.value)
  const keys = steady(() => siteSchema.safeParse(draft.value).data)

  const site = computed(() =>
    attempt(() => {
      const [given, raster] = [keys.value, soilReading.value.value]
      if (!terrain.value || !given || !(given.soil.depth ?? (given.soil.outline && given.soil.bowl) ?? raster))
        return undefined
      if (raster) checkRaster('soil', raster, terrain.value)
      return buildSite(given, given.runout.cellSize, terrain.value, raster)
    }),
  )
  const survey = computed(() =>
    attempt(() => {
      const { value } = surveyReading.value
      if (value && terrain.value) checkRaster('surveyedChange', value, terrain.value)
      return value
    }),
  )

  return {
    draft,
    terrain,
    loading: computed(() => reading.value.loading),
    site: computed(() => site.value.value),
    survey: computed(() => survey.value.value),
    plan: computed(() =>
      parsed.value && site.value.value
        ? planRunout3d(parsed.value, site.value.value, navigator.hardwareConcurrency)
        : undefined,
    ),
    problems: computed(() =>
      [reading, soilReading, surveyReading, site, survey].flatMap((part) => part.value.problems),
    ),
  }
})

import { text } from '../../src-shared/language/text'
import type { Source } from '../../src-shared/project/project'
import type { TerrainSource } from '../../src-shared/study/terrain-source'
import { useSlopeStudy } from '../slope/slope-study'

/** The slope's section comes from this terrain from now on. */
export function chooseTerrain({ settings }: Source): void {
  useSlopeStudy().edit(text('Choose the terrain', '地形の選択'), ({ section }) => {
    section.terrain = settings as TerrainSource
    delete section.ground
    delete section.profile
  })
}

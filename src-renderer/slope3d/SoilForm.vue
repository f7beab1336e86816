<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { text } from '../../src-shared/language/text'
import { amount } from '../../src-shared/report/quantities'
import { t } from '../app/language'
import CheckField from '../forms/CheckField.vue'
import FormNote from '../forms/FormNote.vue'
import FormSection from '../forms/FormSection.vue'
import IconButton from '../forms/IconButton.vue'
import SelectField from '../forms/SelectField.vue'
import ValueRow from '../forms/ValueRow.vue'
import { editKey } from '../study-form/edit-key'
import FormHint from '../study-form/FormHint.vue'
import SourceChoice from '../study-form/SourceChoice.vue'
import StudyNumber from '../study-form/StudyNumber.vue'
import StudyProblems from '../study-form/StudyProblems.vue'
import { SOIL_WAYS, useRaster, useSlope3d, useSoilWay, type SoilWay } from './slope3d-study'

const [model, soilWay] = [useSlope3d(), useSoilWay()]
const soil = computed(() => model.draft.soil)
const ways = (Object.keys(SOIL_WAYS) as SoilWay[]).map((value) => ({ value, label: SOIL_WAYS[value] }))
const materials = computed(() => Object.keys(model.draft.materials).map((value) => ({ value, label: text(value) })))
const [SOIL, LAYERS, WATER] = [text('Soil', '土の範囲'), text('Layers', '地層'), text('Groundwater', '地下水')]
const NEGATIVE = text('Depths are negative numbers', '深さは負の値')
const OUTLINE_NEEDED = text(
  'Outline on the map the soil that may slide. The ground around and below it is rigid.',
  '崩れるおそれのある土の輪郭をマップに描きます。その周囲と下は剛な地盤です。',
)
const OUTLINE_OPTIONAL = text(
  'With no outline, the soil may lie anywhere in the model area.',
  '輪郭がない場合は、解析範囲の全体が対象になります。',
)
const WATERS = [
  { value: 'none', label: text('None', 'なし') },
  { value: 'depth', label: text('Depth of the table', '地下水位の深さ') },
  { value: 'ru', label: text('Pore pressure ratio', '間隙水圧比') },
] as const
const FIRST_WATER = { none: undefined, depth: { depth: 2 }, ru: { ru: 0.2 } }
const water = computed(() => (['depth', 'ru'] as const).find((key) => model.draft.water?.[key] !== undefined) ?? 'none')

function choose(way: SoilWay): void {
  soilWay.chosen = way
  editKey(SOIL, ['soil'], { outline: soil.value.outline })
}

function addLayer(): void {
  const { layers } = model.draft
  const depth = layers.length > 0 ? (layers.at(-1)?.depth ?? 0) + 2 : undefined
  const names = Object.keys(model.draft.materials)
  const material = names.find((name) => layers.every((layer) => layer.material !== name)) ?? names[0]
  editKey(LAYERS, ['layers'], [...layers, { material, depth }])
}
</script>

<template>
  <FormSection :title="SOIL">
    <template #actions>
      <IconButton
        v-if="soil.outline"
        :icon="Trash2"
        :label="text('Remove the outline', '輪郭を削除')"
        @click="editKey(SOIL, ['soil', 'outline'], undefined)"
      />
    </template>
    <FormHint v-if="!soil.outline" :text="soilWay.way === 'bowl' ? OUTLINE_NEEDED : OUTLINE_OPTIONAL" />
    <SelectField
      data-testid="soil-way"
      :model-value="soilWay.way"
      :options="ways"
      :label="text('Bottom', '底面')"
      @update:model-value="choose"
    />
    <StudyNumber
      v-if="soilWay.way === 'bowl'"
      :path="['soil', 'bowl']"
      :label="text('Greatest depth', '最大深さ')"
      unit="m"
    />
    <StudyNumber
      v-else-if="soilWay.way === 'depth'"
      :path="['soil', 'depth']"
      :label="text('Depth', '深さ')"
      unit="m"
    />
    <SourceChoice v-else role="terrain" :path="soil[soilWay.way]?.file" @choose="useRaster($event.settings)" />
    <CheckField
      v-if="soil.depthRaster"
      :model-value="soil.depthRaster.negative"
      :label="NEGATIVE"
      @update:model-value="editKey(NEGATIVE, ['soil', 'depthRaster', 'negative'], $event)"
    />
    <StudyProblems v-if="soil[soilWay.way]" field="soil" />
    <StudyNumber :path="['bedFriction']" :label="text('Friction on the bed', '底面摩擦角')" unit="°" />
    <ValueRow
      v-if="model.site"
      data-testid="soil-volume"
      :label="text('Volume', '体積')"
      :value="amount(model.site.volume)"
      unit="m³"
    />
    <FormNote v-for="(notice, i) in model.site?.notices" :key="i" level="warning" :text="notice.text" />
  </FormSection>
  <FormSection :title="LAYERS">
    <template #actions>
      <IconButton
        v-if="model.draft.layers.length > 1"
        :icon="Trash2"
        :label="text('Remove the lowest layer', '最下層を削除')"
        @click="editKey(LAYERS, ['layers'], model.draft.layers.slice(0, -1))"
      />
      <IconButton
        v-if="model.draft.layers.length > 0"
        data-testid="add-layer"
        :icon="Plus"
        :label="text('Add a layer', '地層を追加')"
        @click="addLayer"
      />
    </template>
    <FormNote
      v-if="materials.length === 0"
      :text="text('Add a material first, under Materials.', '先に「材料」で材料を追加してください。')"
    />
    <NButton v-else-if="model.draft.layers.length === 0" type="primary" data-testid="add-layer" @click="addLayer">
      {{ t('Add the first layer', '最初の地層を追加') }}
    </NButton>
    <template v-for="(layer, i) in model.draft.layers" :key="i">
      <SelectField
        :model-value="layer.material"
        :options="materials"
        :field="`layers[${i}].material`"
        :label="text(`Layer ${i + 1}`, `第 ${i + 1} 層`)"
        @update:model-value="editKey(LAYERS, ['layers', i, 'material'], $event)"
      />
      <StudyNumber
        v-if="i > 0"
        required
        :path="['layers', i, 'depth']"
        :label="text('From a depth of', '上面の深さ')"
        unit="m"
      />
    </template>
  </FormSection>
  <FormSection :title="WATER">
    <SelectField
      :model-value="water"
      :options="WATERS"
      :label="text('Given by', '与え方')"
      @update:model-value="editKey(WATER, ['water'], FIRST_WATER[$event])"
    />
    <StudyNumber v-if="water === 'depth'" required :path="['water', 'depth']" :label="text('Depth', '深さ')" unit="m" />
    <StudyNumber v-if="water === 'ru'" required :path="['water', 'ru']" :label="text('ru')" />
  </FormSection>
</template>

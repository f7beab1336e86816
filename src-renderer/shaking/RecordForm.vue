<script setup lang="ts">
import { Maximize2, Scissors } from '@lucide/vue'
import { computed } from 'vue'
import { plain, text } from '../../src-shared/language/text'
import { peakOf } from '../../src-shared/motion/measures/intensity'
import { GRAVITY } from '../../src-shared/units'
import { contributed } from '../app/features'
import { toast } from '../app/feedback'
import CheckField from '../forms/CheckField.vue'
import FormNote from '../forms/FormNote.vue'
import FormSection from '../forms/FormSection.vue'
import SelectField from '../forms/SelectField.vue'
import { useMotion } from './motion'
import ButtonRow from '../study-form/ButtonRow.vue'
import { editKey } from '../study-form/edit-key'
import FormHint from '../study-form/FormHint.vue'
import SegmentedChoice from '../study-form/SegmentedChoice.vue'
import StudyNumber from '../study-form/StudyNumber.vue'
import StudyProblems from '../study-form/StudyProblems.vue'
import ToolButton from '../study-form/ToolButton.vue'
import { setWindow, type ShakingInput } from './shaking-edits'
import { lengthOf, strongPart } from './strong-part'

const { record } = defineProps<{ record: NonNullable<ShakingInput['record']> }>()
const model = useMotion()

const RECORD = ['shaking', 'record']
const COMPONENT = text('Horizontal', '水平成分')
const VERTICAL = text('Add the vertical component', '上下動も入力する')
const SCALE = text('Amplitude', '振幅の調整')
const SCALINGS = { factor: text('By a factor', '倍率で指定'), peak: text('To a peak', '最大加速度で指定') }

const ON_SECTION = {
  both: text('Combined', '断面方向に合成'),
  azimuth: text('Azimuth of +x', '断面 +x の方位角'),
  help: text(
    'Clockwise from north. By default, that of the line A → B.',
    '北から時計回り。既定値は断面線 A → B の方位です。',
  ),
}
const ON_TERRAIN = {
  both: text('Both directions', '水平 2 方向'),
  azimuth: text('Main direction', '主方向の方位角'),
  help: text(
    'Clockwise from north; by default downhill. The measures and a peak to scale to are taken this way, and a single component acts this way.',
    '北から時計回り。既定値は斜面の下り方向です。各指標と最大加速度の指定はこの方向のもので、1 成分だけの場合はこの方向に作用します。',
  ),
}

const words = computed(() => (model.onTerrain ? ON_TERRAIN : ON_SECTION))
const horizontals = computed(() => model.motion?.components.filter(({ direction }) => direction !== 'up') ?? [])
const components = computed(() => [
  {
    value: '',
    label: horizontals.value.length > 1 ? words.value.both : text(horizontals.value[0]?.name ?? ''),
  },
  ...(horizontals.value.length > 1 || record.component
    ? horizontals.value.map(({ name }) => ({ value: name, label: text(name) }))
    : []),
])
const length = computed(() => (model.wholeRecord ? lengthOf(model.wholeRecord) : 0))
const strong = computed(() => model.wholeRecord && strongPart(model.wholeRecord))
/** What swings this slowly is driven by the long, weak waves that follow the strong part. */
const slow = computed(() => contributed('periods').some((find) => find().some(({ period }) => period > 2)))
const mostlyQuiet = computed(
  () => !record.window && !slow.value && strong.value && strong.value[1] - strong.value[0] < length.value / 2,
)

function typeWindow(end: 0 | 1, time: number | undefined): void {
  const [from, to] = record.window ?? [0, length.value]
  setWindow(end === 0 ? [time ?? 0, to] : [from, time ?? length.value])
}

/** The motion stays as it is, to three digits; only the way of saying so changes. */
function chooseScaling(kind: keyof typeof SCALINGS): void {
  const { excitation } = model
  const peak = (excitation && peakOf(excitation.horizontal, excitation.dt).value / GRAVITY) || 0.3
  const [scale, scaleToPga] =
    kind === 'peak' ? [undefined, Number(plain(peak))] : [Number(plain(excitation?.scale ?? 1)), undefined]
  if (Number(record.scale) < 0)
    toast(
      text(
        'The record is no longer reversed: a peak has no sign.',
        '最大加速度での指定には符号がないため、反転は解除されました。',
      ),
    )
  editKey(SCALE, RECORD, { ...record, scale, scaleToPga })
}
</script>

<template>
  <FormSection :title="text('Components', '成分')">
    <SelectField
      :model-value="record.component ?? ''"
      :options="components"
      :label="COMPONENT"
      field="shaking.record.component"
      data-testid="shaking.record.component"
      @update:model-value="editKey(COMPONENT, [...RECORD, 'component'], $event || undefined)"
    />
    <StudyNumber
      v-if="model.onTerrain || (horizontals.length > 1 && !record.component)"
      :path="[...RECORD, 'azimuth']"
      :label="words.azimuth"
      :help="words.help"
      :placeholder="Number((model.azimuth ?? 90).toFixed(1))"
      unit="°"
    />
    <CheckField
      :model-value="record.vertical ?? false"
      :label="VERTICAL"
      :disabled="!record.vertical && horizontals.length === model.motion?.components.length"
      @update:model-value="editKey(VERTICAL, [...RECORD, 'vertical'], $event || undefined)"
    />
    <StudyProblems field="shaking.record.vertical" />
  </FormSection>

  <FormSection :title="text('Part to use', '使用区間')">
    <StudyNumber
      :path="[...RECORD, 'window', 0]"
      optional
      :label="text('From', '開始')"
      unit="s"
      :placeholder="0"
      :write="(time) => typeWindow(0, time)"
    />
    <StudyNumber
      :path="[...RECORD, 'window', 1]"
      optional
      :label="text('To', '終了')"
      unit="s"
      :placeholder="length"
      :write="(time) => typeWindow(1, time)"
    />
    <StudyProblems field="shaking.record.window" />
    <FormNote
      v-if="mostlyQuiet"
      level="warning"
      :text="
        text(
          'Most of this record is quiet. Use its strong part to shorten the run.',
          '記録の大半は微小な揺れです。主要動に絞ると計算が短くなります。',
        )
      "
    />
    <ButtonRow>
      <ToolButton
        framed
        :icon="Scissors"
        :label="text('Strong part', '主要動')"
        :help="text('Holds at least 98.9% of the Arias intensity', 'アリアス強度の 98.9% 以上を含む区間')"
        :disabled="!strong"
        data-testid="strong-part"
        @click="setWindow(strong)"
      />
      <ToolButton
        framed
        :icon="Maximize2"
        :label="text('Whole record', '全区間')"
        :disabled="!record.window"
        @click="setWindow(undefined)"
      />
    </ButtonRow>
  </FormSection>

  <FormSection :title="SCALE">
    <SegmentedChoice
      :model-value="record.scaleToPga === undefined ? 'factor' : 'peak'"
      :label="SCALE"
      :options="SCALINGS"
      data-testid="scaling"
      @update:model-value="chooseScaling"
    />
    <StudyNumber
      v-if="record.scaleToPga === undefined"
      :path="[...RECORD, 'scale']"
      :label="text('Factor', '倍率')"
      :help="text('A negative factor reverses the motion.', '負の値で向きが反転します。')"
      :placeholder="1"
      unit="×"
    />
    <template v-else>
      <StudyNumber
        required
        :path="[...RECORD, 'scaleToPga']"
        :label="text('Peak acceleration', '最大加速度')"
        unit="g"
      />
      <FormHint
        v-if="model.excitation"
        :text="
          text(`${plain(model.excitation.scale)} times the record.`, `記録の ${plain(model.excitation.scale)} 倍です。`)
        "
      />
    </template>
  </FormSection>
</template>

<script setup lang="ts">
import { text } from '../../src-shared/language/text'
import { t } from '../app/language'
import AdvancedFold from '../forms/AdvancedFold.vue'
import CheckField from '../forms/CheckField.vue'
import FormSection from '../forms/FormSection.vue'
import SelectField from '../forms/SelectField.vue'
import { editKey } from '../study-form/edit-key'
import StudyNumber from '../study-form/StudyNumber.vue'
import { useMicsStudy } from './mics-study'

const mics = useMicsStudy()
const STEADY = text('Stop once the flow is steady', '定常になれば終了する')
const ADVECTION = text('Advection', '移流項')
const SCHEMES = [
  { value: 'second-order', label: text('Second order', '2 次精度') },
  { value: 'upwind', label: text('First-order upwind', '1 次精度風上差分') },
]
</script>

<template>
  <FormSection :title="text('Run', '計算')">
    <StudyNumber :path="['flow', 'duration']" :label="text('Duration', '解析時間')" unit="s" />
    <CheckField
      :model-value="mics.filled.flow.untilSteady"
      :label="STEADY"
      @update:model-value="editKey(STEADY, ['flow', 'untilSteady'], $event)"
    />
    <StudyNumber :path="['flow', 'frames']" :label="text('Frames', 'フレーム数')" />
    <StudyNumber
      :path="['flow', 'contactFriction']"
      :label="text('Contact friction', '接触点の摩擦係数')"
      :help="
        text('The coefficient between particles, and against walls.', '粒子どうし、および粒子と壁の間の摩擦係数です。')
      "
    />
    <AdvancedFold>
      <SelectField
        :model-value="mics.filled.flow.advection"
        :options="SCHEMES"
        :label="ADVECTION"
        @update:model-value="editKey(ADVECTION, ['flow', 'advection'], $event)"
      />
      <StudyNumber
        :path="['flow', 'timeStep']"
        :label="text('Time step', '時間刻み')"
        :placeholder="t('Automatic', '自動')"
        unit="s"
      />
    </AdvancedFold>
  </FormSection>
</template>

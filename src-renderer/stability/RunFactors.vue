<script setup lang="ts">
import { computed } from 'vue'
import { POLARITY_NAMES } from '../../src-shared/figures/stability/newmark-figure'
import { plain, text } from '../../src-shared/language/text'
import { slideText } from '../../src-shared/report/stability/newmark-chapter'
import { REDUCTION_NAME } from '../../src-shared/report/stability/reduction-chapter'
import { methodResults } from '../../src-shared/results/stability-summary'
import { factorText, METHOD_NAMES, reductionText } from '../../src-shared/stability/method-names'
import FormSection from '../forms/FormSection.vue'
import ValueRow from '../forms/ValueRow.vue'
import { useSelection } from '../stores/selection'

/** The selected run's factors, beside its run-out. */
const selection = useSelection()
const summary = computed(() => selection.run?.summary)
</script>

<template>
  <div>
    <FormSection
      v-if="summary?.limitEquilibrium || summary?.strengthReduction"
      :title="text('Factor of safety', '安全率')"
    >
      <ValueRow
        v-for="[method, { factorOfSafety }] in methodResults(summary.limitEquilibrium)"
        :key="method"
        :label="METHOD_NAMES[method]"
        :value="factorText(factorOfSafety)"
      />
      <ValueRow
        v-if="summary.strengthReduction"
        :label="REDUCTION_NAME"
        :value="reductionText(summary.strengthReduction)"
      />
    </FormSection>
    <FormSection v-if="summary?.newmark" :title="text('Newmark displacement', 'ニューマーク法の滑動変位')">
      <ValueRow
        :label="text('Yield coefficient', '降伏震度 ky')"
        :value="summary.newmark.ky === null ? '—' : plain(summary.newmark.ky)"
      />
      <ValueRow :label="POLARITY_NAMES.displacement" :value="slideText(summary.newmark.displacement)" />
      <ValueRow :label="POLARITY_NAMES.reversed" :value="slideText(summary.newmark.reversed)" />
    </FormSection>
  </div>
</template>

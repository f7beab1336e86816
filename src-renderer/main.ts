import './app/no-eval'
import '@fontsource-variable/inter/wght.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { registerFeatures, type Feature } from './app/features'
import { showError } from './app/feedback'
import { loadPreferences } from './app/preferences'
import './app/theme.css'
import { fontsReady } from './drawing/fonts'
import './import/laz-decoder'
import { useProject } from './stores/project'
import ScarpApp from './workbench/ScarpApp.vue'

const app = createApp(ScarpApp).use(createPinia())
app.config.errorHandler = showError
addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  showError(event.reason)
})

registerFeatures(Object.values(import.meta.glob<Feature>('./*/feature.ts', { eager: true, import: 'default' })))
await Promise.all([loadPreferences(), useProject().resume(), fontsReady()])
app.mount('#app')

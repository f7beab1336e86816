import { APP_PACKAGES } from './app-packages.mjs'
import { iconPng } from './icons.mjs'
import { licences, packageOfModule, withDependencies } from './notices.mjs'

const INTRODUCTION = `Scarp includes the work below, each under its own licence and with its source at the address given.
Coordinate systems derive from the EPSG Dataset, owned by IOGP, under its terms of use (https://epsg.org).
The licences of Electron and Chromium are in LICENSE.electron.txt and LICENSES.chromium.html in the application's folder.`

/** Vite plugins that put `icon.png` and `licences.txt` beside the page. Its workers are bundled first, and apart. */
export function pageAssets() {
  const bundled = new Set()
  const collect = (_, bundle) => {
    for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) bundled.add(packageOfModule(id))
    bundled.delete(undefined)
  }
  return {
    worker: { name: 'scarp-worker-packages', generateBundle: collect },
    page: {
      name: 'scarp-page-assets',
      async generateBundle(options, bundle) {
        collect(options, bundle)
        const source = licences(INTRODUCTION, [...bundled, ...withDependencies(APP_PACKAGES)])
        this.emitFile({ type: 'asset', fileName: 'licences.txt', source })
        this.emitFile({ type: 'asset', fileName: 'icon.png', source: await iconPng(256) })
      },
    },
  }
}

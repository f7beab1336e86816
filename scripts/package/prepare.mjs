// Builds the command line for `npm pack` and for an installation from git. It must run on Node 20.
import { rmSync, writeFileSync } from 'node:fs'
import { licences, packageFolder } from './notices.mjs'

try {
  packageFolder('esbuild')
} catch {
  console.error(
    'Scarp cannot be built without its development dependencies, which npm leaves out of a global installation from git.\n' +
      'Run `npm pack GIT-URL`, then `npm install --global` the file that it makes. In a checkout, run `npm ci`.',
  )
  process.exit(1)
}

const solver = new URL('../../out/solver/', import.meta.url)
// Earlier builds leave their chunks behind.
rmSync(solver, { recursive: true, force: true })
await import('../build-solver.mjs')
writeFileSync(
  new URL('licences.txt', solver),
  licences("The kernels include the work below. Scarp's dependencies are installed with their own licences.", []),
)

// Compiles each AssemblyScript kernel and wraps it as a module, so that no bundle has a .wasm file to find.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const script = fileURLToPath(import.meta.url)
const solvers = join(dirname(script), '../src-solver')
/** Any kernel may import from it. */
const common = join(solvers, 'mpm/kernel')

/** The kernels that keep nothing of their own in the first kilobyte. */
const POOLED = ['mpm', 'mpm3d']

const FLAGS =
  '-O3 --noAssert --runtime stub --enable simd,threads --importMemory --sharedMemory --noExportMemory --initialMemory 1 --maximumMemory 65536 --use abort= --debug'

/** TypeScript's parser rejects decorators on functions, so the source says `// @inline` and can be linted. */
function readSource(name, directory) {
  const path = resolve(directory, name)
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('// @inline', '@inline') : null
}

async function compile(solver) {
  const kernel = join(solvers, solver, 'kernel')
  const output = join(kernel, '../generated/kernel-binary.ts')
  const hash = createHash('sha256').update(readFileSync(script))
  for (const folder of [common, kernel]) {
    for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)))
  }
  const stamp = `// Generated from src-solver/${solver}/kernel (${hash.digest('hex')}).\n`
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(stamp)) return

  const { default: asc } = await import('assemblyscript/asc')
  let binary
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', kernel, '-o', 'kernel.wasm', ...FLAGS.split(' ')],
    {
      readFile: readSource,
      writeFile: (_, contents) => void (binary = contents),
    },
  )
  if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`)
  if (POOLED.includes(solver)) binary = (await import('./pool-constants.mjs')).poolConstants(binary)
  mkdirSync(dirname(output), { recursive: true })
  const partial = `${output}.${process.pid}`
  writeFileSync(partial, `${stamp}export const KERNEL_BASE64: string = '${Buffer.from(binary).toString('base64')}'\n`)
  renameSync(partial, output)
}

export async function buildKernel() {
  for (const solver of readdirSync(solvers)) {
    if (existsSync(join(solvers, solver, 'kernel/index.ts'))) await compile(solver)
  }
}

if (process.argv[1] === script) await buildKernel()

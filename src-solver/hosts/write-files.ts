import { randomUUID } from 'node:crypto'
import { access, constants, mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { InputError } from '../../src-shared/language/input-error'
import { storageFault } from '../../src-shared/language/storage-faults'

/** A reader on another machine, or after a crash or a full disk, finds the whole file or none. */
export async function writeAtOnce(path: string, content: string | Uint8Array): Promise<void> {
  const partial = join(dirname(path), `.${randomUUID()}.partial`)
  await mkdir(dirname(path), { recursive: true })
  try {
    await writeFile(partial, content)
    await rename(partial, path)
  } catch (error) {
    await rm(partial, { force: true })
    throw Object.assign(error as Error, { path })
  }
}

/** Makes the folder of `--out`, and refuses one that takes no files before any work is done for it. */
export async function makeOutFolder(dir: string): Promise<void> {
  try {
    await mkdir(dir, { recursive: true })
    await access(dir, constants.W_OK)
  } catch (error) {
    const message = storageFault(error)
    throw message ? new InputError([{ field: `--out ${dir}`, message }]) : error
  }
}

import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const NEEDS_MOUNT = 'needs Linux and the right to mount a tmpfs'
const BALLAST = 'ballast'

/** A real file system of a few megabytes, which really fills up, and whose read-only state holds for root too. */
export class SmallDisk {
  private constructor(readonly root: string) {}

  /** Undefined where this user may not mount one. */
  static mount(megabytes: number): SmallDisk | undefined {
    if (process.platform !== 'linux') return undefined
    const root = mkdtempSync(join(tmpdir(), 'scarp-disk-'))
    if (spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${megabytes}m`, 'tmpfs', root]).status === 0)
      return new SmallDisk(root)
    rmdirSync(root)
    return undefined
  }

  path(...parts: string[]): string {
    return join(this.root, ...parts)
  }

  /** Everything on it but what `fill` put there. */
  list(): string[] {
    return readdirSync(this.root, { recursive: true, encoding: 'utf8' })
      .filter((name) => name !== BALLAST)
      .sort()
  }

  /** Takes all the room but `left` bytes. */
  fill(left = 0): void {
    this.free()
    const { bavail, bsize } = statfsSync(this.root)
    writeFileSync(this.path(BALLAST), new Uint8Array(Math.max(0, bavail * bsize - left)))
  }

  free(): void {
    rmSync(this.path(BALLAST), { force: true })
  }

  /** No file on it may be open for writing. */
  makeReadOnly(): void {
    execFileSync('mount', ['-o', 'remount,ro', this.root])
  }

  remove(): void {
    execFileSync('umount', ['--lazy', this.root])
    rmdirSync(this.root)
  }
}

import { test as base } from './scarp'
import { NEEDS_MOUNT, SmallDisk } from './small-disk'

/** Gives a test a disk of 32 MB as well, or reports it as skipped where none can be mounted. */
export const test = base.extend<{ disk: SmallDisk }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures that are needed from this pattern
  disk: async ({}, use) => {
    const disk = SmallDisk.mount(32)
    if (!disk) return base.skip(true, NEEDS_MOUNT)
    await use(disk)
    disk.remove()
  },
})

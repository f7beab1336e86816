import { app } from 'electron'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const NEW_WINDOW = '--new-window'

/** The project or study named on the command line. Linux file managers may give it as a URL. */
function namedFile(argv: readonly string[], folder: string): string | undefined {
  const named = argv.slice(1).findLast((argument) => /^[^-].*\.(scarp|json)$/i.test(argument))
  return named && (named.startsWith('file:///') ? fileURLToPath(named) : resolve(folder, named))
}

/** Chromium also refuses the lock where the settings folder is full or read-only, and then nobody has been told. */
function anotherIsListening(): boolean {
  return existsSync(join(app.getPath('userData'), process.platform === 'win32' ? 'lockfile' : 'SingletonSocket'))
}

/** The files that the desktop asks Scarp to open: at its start, from the Finder, and by starting it again. */
export class FilesToOpen {
  private waiting = namedFile(process.argv, '.')
  private open = (path: string): void => void (this.waiting = path)

  /** Must be made before the application is ready, which is when the Finder sends its first file. */
  constructor() {
    app.on('open-file', (event, path) => {
      event.preventDefault()
      this.open(path)
    })
    // From the arguments, since Electron can garble a Japanese path that is sent as additional data.
    app.on('second-instance', (_, argv, folder) => {
      const path = namedFile(argv, folder)
      if (path && !argv.includes(NEW_WINDOW)) this.open(path)
    })
  }

  /** Gives the file to the Scarp that is already running, if any. A start without a file gets a window of its own. */
  handedOver(): boolean {
    if (app.requestSingleInstanceLock()) return false
    return this.waiting !== undefined && !process.argv.includes(NEW_WINDOW) && anotherIsListening()
  }

  deliverTo(open: (path: string) => void): void {
    const { waiting } = this
    this.open = open
    this.waiting = undefined
    if (waiting) open(waiting)
  }
}

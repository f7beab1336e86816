// Runs each argument as a shell command, all at once, and fails if any does. No shell syntax does so on every OS.
import { spawn } from 'node:child_process'

for (const command of process.argv.slice(2)) {
  spawn(command, { shell: true, stdio: 'inherit' }).on('exit', (code) => {
    if (code !== 0) process.exitCode = 1
  })
}

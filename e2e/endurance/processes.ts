import { execFileSync } from 'node:child_process'

/** The command lines of the living processes in the group that `leader` started, as the system lists them. */
export function processesOf(leader: number): string[] {
  const rows = String(execFileSync('ps', ['-A', '-ww', '-o', 'pgid=,stat=,args='])).split('\n')
  return rows.flatMap((row) => {
    const [group, state, ...command] = row.trim().split(/\s+/)
    // A process that nobody has reaped yet is listed as Z.
    return Number(group) === leader && !state.startsWith('Z') ? [command.join(' ')] : []
  })
}

/** Those that run a solver: for a run, a sweep or a live evaluation. */
export function solversOf(leader: number): string[] {
  return processesOf(leader).filter((command) => command.includes('node.mojom.NodeService'))
}

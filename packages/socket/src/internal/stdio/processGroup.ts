/** A program and the processes that it started, which a wrapper such as `npx` or a shell script would leave behind. */
import { spawnSync } from "node:child_process"

/** Windows has no process groups, and `detached` would open a console there. */
export const hasGroups = process.platform !== "win32"

/** `false` when no process is left. The signal 0 only asks. */
export const signalGroup = (leader: number, signal: "SIGTERM" | "SIGKILL" | 0): boolean => {
  try {
    if (hasGroups) return process.kill(-leader, signal)
    // This throws once the leader has gone, and the tree cannot be found without it.
    process.kill(leader, 0)
    if (signal !== 0) spawnSync("taskkill", ["/pid", String(leader), "/T", "/F"], { windowsHide: true })
    return true
  } catch {
    return false
  }
}

const leaders = new Set<number>()

const killAll = (): void => leaders.forEach((leader) => signalGroup(leader, "SIGKILL"))

/** Kills the group if this process exits without closing its scopes. It gives the function that takes that back. */
export const killOnExit = (leader: number): (() => void) => {
  if (leaders.size === 0) process.on("exit", killAll)
  leaders.add(leader)
  return () => {
    leaders.delete(leader)
    if (leaders.size === 0) process.off("exit", killAll)
  }
}

/**
 * One run of a program. The platform's child processes do not serve here: they give no `Duplex` to make a socket of, and
 * on Effect 3 they wait without end for a program that ignores SIGTERM, and spare what a program left when it exited with 0.
 */
import { type ChildProcessByStdio, spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync } from "node:fs"
import { Duplex, type Readable, type Writable } from "node:stream"
import { setTimeout } from "node:timers/promises"
import { hasGroups, killOnExit, signalGroup } from "./processGroup.js"

interface Settings {
  readonly cwd: string | URL | undefined
  readonly env: NodeJS.ProcessEnv
  readonly stderr: "inherit" | "ignore"
  /** In milliseconds. */
  readonly grace: number
}

type Child = ChildProcessByStdio<Writable, Readable, null>

const POLL_INTERVAL = 10

/** How long a killed program may take to go, and its last output to be read. */
const LAST_WAIT = 1000

/** No event tells of the end of a process that is not our own child. */
const waitUntil = async (holds: () => boolean, limit: number): Promise<boolean> => {
  for (let waited = 0; !holds(); waited += POLL_INTERVAL) {
    if (waited >= limit) return false
    await setTimeout(POLL_INTERVAL)
  }
  return true
}

/** Node says only ENOENT, whether the program or the folder is missing. The arguments are left out: they may hold a key. */
export const explainFailedStart = (command: string, cwd: Settings["cwd"], error: unknown): string => {
  const [name, ...rest] = command.trim().split(/\s+/)
  const { code } = error as NodeJS.ErrnoException
  const start = `The program ${JSON.stringify(existsSync(command) ? command : name)} could not be started`
  if (cwd !== undefined && !existsSync(cwd)) return `${start}: there is no folder ${JSON.stringify(cwd)} (cwd)`
  if (code !== "ENOENT") return `${start}: ${code}`
  return `${start}: it was not found${rest.length > 0 ? ". No shell reads the command, so put its arguments in args" : ""}`
}

export class Program {
  static async start(command: string, args: ReadonlyArray<string>, settings: Settings): Promise<Program> {
    const { cwd, env, grace, stderr } = settings
    const stdio: ["pipe", "pipe", Settings["stderr"]] = ["pipe", "pipe", stderr]
    const child = spawn(command, args, { cwd, env, stdio, detached: hasGroups, windowsHide: true })
    await once(child, "spawn")
    return new Program(child, child.pid!, grace)
  }

  /** Ending or destroying it only closes stdin, so that the program can finish in peace. */
  readonly stdio: Duplex
  /** The exit code or the signal, if the program failed without a signal of ours. */
  crash: string | undefined

  private isRead = true
  private hasExited = false
  private wasSignalled = false
  private stopped: Promise<void> | undefined
  private readonly spareOnExit: () => void

  private constructor(
    private readonly child: Child,
    private readonly pid: number,
    private readonly grace: number
  ) {
    const { stdin, stdout } = child
    this.spareOnExit = killOnExit(pid)
    this.stdio = new Duplex({
      read: () => stdout.resume(),
      // A failed write would destroy the stream, and with it the last replies. It stops the program instead.
      write: (chunk, _encoding, done) => stdin.write(chunk, () => done()),
      final: (done) => stdin.end(() => done()),
      destroy: (_error, done) => {
        stdin.end()
        stdout.resume()
        done(null)
      }
    })
    stdout.on("data", (chunk) => {
      if (this.isRead && !this.stdio.destroyed && !this.stdio.push(chunk)) stdout.pause()
    })
    stdout.on("close", () => this.stdio.push(null))
    for (const pipe of [stdin, stdout]) pipe.on("error", () => void this.stop())
    child.on("exit", (code, signal) => {
      this.hasExited = true
      if (code !== 0 && !this.wasSignalled) this.crash = signal ?? `exit code ${code}`
      // What it started may hold stdout open.
      void this.stop()
    })
  }

  /** Ends the program, for a reader that has left. What it still writes is dropped. */
  close(): Promise<void> {
    this.isRead = false
    this.child.stdout.resume()
    return this.stop()
  }

  /** Each wait is bounded, and in real time. A second call waits for the first. */
  private stop(): Promise<void> {
    return (this.stopped ??= this.escalate())
  }

  private async escalate(): Promise<void> {
    const { child, grace, pid, stdio } = this
    if (stdio.writable) stdio.end()
    await waitUntil(() => this.hasExited, grace)

    this.wasSignalled = true
    signalGroup(pid, "SIGTERM")
    if (!(await waitUntil(() => !signalGroup(pid, 0), grace))) signalGroup(pid, "SIGKILL")
    this.spareOnExit()

    // A process that has left the group may hold the pipes for good.
    await waitUntil(() => this.hasExited && child.stdout.closed, LAST_WAIT)
    child.stdin.destroy()
    child.stdout.destroy()
  }
}

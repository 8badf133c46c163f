import { Effect, type Scope } from "effect"
import { type ChildProcess, fork } from "node:child_process"
import { kill } from "../../support/redisServer.js"

export interface Replica {
  readonly name: string
  readonly url: string
  readonly process: ChildProcess
}

/** Starts a program with its name as its argument, and waits for it to send its URL. It ends with the scope. */
export const forkReplica = (
  file: URL,
  name: string,
  env: Record<string, string> = {}
): Effect.Effect<Replica, string, Scope.Scope> =>
  Effect.acquireRelease(
    Effect.sync(() => fork(file, [name], { env: { ...process.env, ...env } })),
    kill
  ).pipe(
    Effect.flatMap((child) =>
      Effect.async<Replica, string>((resume) => {
        child.once("message", (url: string) => resume(Effect.succeed({ name, url, process: child })))
        child.once("exit", () => resume(Effect.fail(`The replica ${name} could not start.`)))
      })
    )
  )

import { Durations } from "@effect-inflight/core"
import type { DurationInput } from "@effect-inflight/core/adapter"
import * as NodeSocket from "@effect/platform-node/NodeSocket"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { check } from "./internal/check.js"
import { openError, type Socket } from "./internal/connection/platform.js"
import { byteStreams } from "./internal/framing/byteStreams.js"
import { explainFailedStart, Program } from "./internal/stdio/program.js"

/** Types that belong to `StdioSocket`. */
export declare namespace StdioSocket {
  /** The options of `StdioSocket.make`. */
  interface Options {
    readonly cwd?: string | URL | undefined
    /** Merged over this process's variables. `undefined` takes one away. */
    readonly env?: Readonly<Record<string, string | undefined>> | undefined
    /** With `false` the program has only the variables of `env`. */
    readonly extendEnv?: boolean | undefined
    /** The default, `"inherit"`, passes it on to this process's. */
    readonly stderr?: "inherit" | "ignore" | undefined
    /** How long the program may take to exit once its stdin is closed, and again after SIGTERM. The default is 1 second. */
    readonly exitGrace?: DurationInput | undefined
  }
}

const close = (program: Program): Effect.Effect<void> =>
  Effect.andThen(
    Effect.promise(() => program.close()),
    Effect.suspend(() =>
      program.crash === undefined ? Effect.void : Effect.logWarning(`The program ended with ${program.crash}`)
    )
  )

const make = (
  command: string,
  args: ReadonlyArray<string> = [],
  options: StdioSocket.Options = {}
): Effect.Effect<Socket> =>
  Effect.gen(function* () {
    const { cwd, env, extendEnv = true, stderr = "inherit" } = options
    const grace = Duration.toMillis(yield* Durations.validate("exitGrace", options.exitGrace ?? 1000))
    yield* check(typeof command === "string" && command !== "", "command must be the name or the path of a program")
    yield* check(
      Array.isArray(args) && args.every((arg) => typeof arg === "string"),
      "args must be an array of strings"
    )
    yield* check(stderr === "inherit" || stderr === "ignore", 'stderr must be "inherit" or "ignore"')

    const start = Effect.tryPromise({
      try: () => Program.start(command, args, { cwd, env: { ...(extendEnv && process.env), ...env }, stderr, grace }),
      catch: (error) => error
    }).pipe(
      Effect.tapError((error) => Effect.logWarning(explainFailedStart(command, cwd, error))),
      Effect.mapError(openError)
    )
    const socket = yield* NodeSocket.fromDuplex(Effect.map(Effect.acquireRelease(start, close), ({ stdio }) => stdio))
    byteStreams.add(socket)
    return socket
  })

/** Makes sockets on the stdin and stdout of a program. */
export const StdioSocket: {
  /**
   * Starts the program for each connection, without a shell. When the connection ends it closes the program's stdin, and
   * then ends the program and the processes that it started, with SIGTERM and at last SIGKILL.
   *
   * @example
   * ```ts
   * import { JsonRpc, SocketService } from "@effect-inflight/socket/v4"
   * import { StdioSocket } from "@effect-inflight/socket/v4/node"
   * import { Effect } from "effect"
   *
   * export const tools = Effect.flatMap(StdioSocket.make("node", ["server.js"]), (socket) =>
   *   SocketService.make({ name: "tools", socket, protocol: JsonRpc.statelessMcp(), framing: "lines" })
   * )
   * ```
   */
  readonly make: (command: string, args?: ReadonlyArray<string>, options?: StdioSocket.Options) => Effect.Effect<Socket>
} = { make }

import { Effect, type Scope } from "effect"
import { type ChildProcess, fork } from "node:child_process"
import { pathToFileURL } from "node:url"
import { major } from "./major.js"
import { kill } from "./redisServer.js"
import { bundleRelease, type Entry, type Release } from "./released.js"

export interface Options {
  readonly url: string
  readonly instance: string
  /** A major of Effect, or a release, which runs on Effect 3. The default is the major that the tests run on. */
  readonly build?: 3 | 4 | Release
  /** With a token, it also serves the admin routes. */
  readonly adminToken?: string
  readonly sentinel?: { readonly name: string }
  readonly replyTimeout?: string
  readonly shutdownGrace?: string
  readonly heapMiB?: number
}

export interface FleetMember {
  readonly child: ChildProcess
  readonly instance: string
  /** Such as `http://127.0.0.1:1234/inflight`, if it was given an `adminToken`. */
  readonly adminUrl: string | undefined
  /** What it has logged. */
  readonly output: Effect.Effect<string>
  /** The labels, reason and details of each call that has been cancelled. */
  readonly outcomes: Effect.Effect<ReadonlyArray<unknown>>
  /** Starts calls that never end. */
  readonly hang: (options?: object, count?: number) => Effect.Effect<void>
  /** Makes a call that ends at once. It gives the name of the limit that refused it, or `null`. */
  readonly refusalOf: (options: object) => Effect.Effect<string | null>
  /** Runs an operation of its `Fleet`. */
  readonly ask: <A>(operation: string, ...args: Array<unknown>) => Effect.Effect<A>
}

interface Message {
  readonly id?: number
  readonly value?: unknown
  readonly failure?: string
  readonly outcome?: unknown
}

const modulesOf = async ({ adminToken, build = major }: Options): Promise<ReadonlyArray<string>> => {
  const entries: Array<Entry> = ["core", "fleet", "fleet/redis"]
  if (adminToken !== undefined) entries.push("admin")
  if (typeof build === "number") return entries.map((entry) => `@effect-inflight/${entry}`)
  return [pathToFileURL(await bundleRelease(build, entries)).href]
}

const start = ({ build = major, heapMiB, ...options }: Options, modules: ReadonlyArray<string>): ChildProcess =>
  fork(new URL("fleetMemberProcess.mjs", import.meta.url), [JSON.stringify({ modules, ...options })], {
    execArgv: [
      ...(build === 4 ? [`--import=${new URL("loader.mjs", import.meta.url).href}`] : []),
      ...(heapMiB === undefined ? [] : [`--max-old-space-size=${heapMiB}`])
    ],
    env: { ...process.env, EFFECT_MAJOR: build === 4 ? "4" : "3", NODE_OPTIONS: "" },
    silent: true
  })

/** A member of a Redis fleet, from the built packages, in a process that ends with the scope. */
export const fleetMember = (options: Options): Effect.Effect<FleetMember, never, Scope.Scope> =>
  Effect.gen(function* () {
    const modules = yield* Effect.promise(() => modulesOf(options))
    const child = yield* Effect.acquireRelease(
      Effect.sync(() => start(options, modules)),
      kill
    )
    const outcomes: Array<unknown> = []
    const waiting = new Map<number | undefined, (message: Message) => void>()
    let output = ""
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk: Buffer) => (output += String(chunk)))
    child.on("message", (message: Message) =>
      message.outcome === undefined ? waiting.get(message.id)?.(message) : outcomes.push(message.outcome)
    )
    child.on("close", () => waiting.forEach((settle) => settle({ failure: `The member has ended:\n${output}` })))

    const reply = <A>(id: number): Promise<A> =>
      new Promise((resolve, reject) =>
        waiting.set(id, ({ failure, value }) =>
          failure === undefined ? resolve(value as A) : reject(new Error(failure))
        )
      )
    const command = <A>(command: string, args: Array<unknown>): Effect.Effect<A> =>
      Effect.promise(() => {
        const id = waiting.size
        child.send({ id, command, args })
        return reply<A>(id)
      })

    return {
      child,
      ...(yield* Effect.promise(() => reply<Pick<FleetMember, "instance" | "adminUrl">>(0))),
      output: Effect.sync(() => output),
      outcomes: Effect.sync(() => [...outcomes]),
      hang: (call = {}, count = 1) => command("hang", [call, count]),
      refusalOf: (call) => command("refusalOf", [call]),
      ask: (operation, ...args) => command("ask", [operation, ...args])
    }
  })

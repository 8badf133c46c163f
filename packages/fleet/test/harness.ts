import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { expect, it } from "@effect/vitest"
import { Context, Effect, Exit, Layer, Logger, Scope } from "effect"
import { fork } from "node:child_process"
import { createClient } from "redis"
import { find, redis } from "../../../support/programs.js"
import { kill } from "../../../support/redisServer.js"

export const hasRedis = find(redis) !== undefined

/** A test in real time. Its body gets the lines that are logged during it. */
export const test = (title: string, body: (logs: Array<string>) => Generator<any, void, any>) =>
  it.scopedLive(title, () => {
    const logs: Array<string> = []
    const logger = Logger.replace(
      Logger.defaultLogger,
      Logger.map(Logger.logfmtLogger, (line) => void logs.push(line))
    )
    return Effect.provide(Effect.scoped(Effect.gen(() => body(logs))), logger) as Effect.Effect<void>
  })

/** Runs the effect until it succeeds and the check stops throwing. */
export const eventually = <A>(effect: Effect.Effect<A, unknown>, check: (value: A) => unknown = () => {}) =>
  Effect.suspend(() => {
    const giveUp = Date.now() + 30_000
    const attempt = Effect.catchAllCause(
      Effect.tap(effect, (value) => void check(value)),
      (cause) => (Date.now() > giveUp ? Effect.failCause(cause) : Effect.delay(attempt, 10))
    )
    return attempt as Effect.Effect<A>
  })

export const logged = (logs: Array<string>, text: string, times = 1) =>
  eventually(Effect.void, () => expect(logs.filter((line) => line.includes(text))).toHaveLength(times))

/** A service and its fleet layer, in this process. */
export const member = (layer: Layer.Layer<Fleet, never, TransactionService>) =>
  Effect.gen(function* () {
    const scope = yield* Effect.acquireRelease(Scope.make(), Scope.close)
    const context = yield* Layer.buildWithScope(Layer.provideMerge(layer, TransactionService.layer()), scope)
    const service = Context.get(context, TransactionService)
    const fleet = Context.get(context, Fleet)
    const hang = (options?) => service.start(Effect.never, options)
    return { context, service, fleet, hang, close: Scope.close(scope, Exit.void) }
  })

// The default would turn a busy test machine into an unreachable member.
export const PATIENT = "20 seconds"

/** A member that has joined. */
export const joined = (url, options: Partial<RedisFleet.Options> = {}) =>
  Effect.tap(member(RedisFleet.layer({ url, replyTimeout: PATIENT, ...options })), ({ fleet }) =>
    eventually(fleet.stats)
  )

export const instancesOf = ({ answers }) => answers.map(({ instance }) => instance)

export const valuesOf = ({ answers }) => answers.map(({ value }) => value)

export const client = (url: string) =>
  Effect.acquireRelease(
    Effect.promise(() =>
      createClient({ url, socket: { reconnectStrategy: false } })
        .on("error", () => {})
        .connect()
    ),
    (client) => Effect.sync(() => client.isOpen && client.destroy())
  )

/** A member in a process of its own. It starts a call for each set of labels that it is sent. */
export const replica = (url: string, name: string) =>
  Effect.gen(function* () {
    const child = yield* Effect.acquireRelease(
      Effect.sync(() =>
        fork(new URL("programs/replica.mjs", import.meta.url), [url, name], { execArgv: [], silent: true })
      ),
      kill
    )
    const messages: Array<any> = []
    let output = ""
    child.on("message", (message) => messages.push(message))
    child.stdout?.on("data", (chunk) => (output += chunk))
    const [{ instance }] = yield* eventually(Effect.succeed(messages), (all) => expect(all).not.toEqual([]))
    return {
      child,
      instance,
      output: Effect.sync(() => output),
      outcomes: Effect.sync(() => messages.slice(1)),
      hang: (labels = {}) => child.send(labels)
    }
  })

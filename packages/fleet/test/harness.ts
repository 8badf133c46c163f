import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { expect, it } from "@effect/vitest"
import { Cause, Context, Effect, Exit, Layer, Logger, Scope } from "effect"
import { createClient } from "redis"
import { fleetMember } from "../../../support/fleetMember.js"
import { find, redis } from "../../../support/programs.js"
import { redisServer } from "../../../support/redisServer.js"
import { eventually } from "../../../support/soon.js"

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

export { eventually }

export const logged = (logs: Array<string>, text: string, times = 1) =>
  eventually(Effect.void, () => expect(logs.filter((line) => line.includes(text))).toHaveLength(times))

/** A service and its fleet layer, in this process. */
export const member = (layer: Layer.Layer<Fleet, never, TransactionService>, settings = {}) =>
  Effect.gen(function* () {
    const scope = yield* Effect.acquireRelease(Scope.make(), Scope.close)
    const context = yield* Layer.buildWithScope(Layer.provideMerge(layer, TransactionService.layer(settings)), scope)
    const service = Context.get(context, TransactionService)
    const fleet = Context.get(context, Fleet)
    const hang = (options?) => service.start(Effect.never, options)
    /** The name of the limit that refuses such a call, or `null`. */
    const refusalOf = (options) =>
      Effect.match(service.run(Effect.void, options), { onSuccess: () => null, onFailure: ({ limit }: any) => limit })
    return { context, service, fleet, hang, refusalOf, close: Scope.close(scope, Exit.void) }
  })

// The default would turn a busy test machine into an unreachable member.
export const PATIENT = "20 seconds"

/** A member that has joined. */
export const joined = (url, options: Partial<RedisFleet.Options> = {}, settings = {}) =>
  Effect.tap(member(RedisFleet.layer({ url, replyTimeout: PATIENT, ...options }), settings), ({ fleet }) =>
    eventually(fleet.stats)
  )

export const instancesOf = ({ answers }) => answers.map(({ instance }) => instance)

export const valuesOf = ({ answers }) => answers.map(({ value }) => value)

export const client = (url: string) =>
  Effect.acquireRelease(
    Effect.promise(() =>
      createClient({ url, RESP: 2, socket: { reconnectStrategy: false } })
        .on("error", () => {})
        .connect()
    ),
    (client) => Effect.sync(() => client.isOpen && client.destroy())
  )

/** A member in a process of its own. It starts a call for each set of labels that it is sent. */
export const replica = (url: string, instance: string) =>
  Effect.map(fleetMember({ url, instance }), (member) => ({
    ...member,
    hang: (labels = {}) => void Effect.runFork(Effect.exit(member.hang({ labels })))
  }))

/** The two kinds of `Fleet`, each with one member. */
export const implementations = {
  local: (options = {}, settings = {}) => member(Fleet.layerLocal(options), settings),
  redis: (options = {}, settings = {}) => Effect.flatMap(redisServer(), ({ url }) => joined(url, options, settings))
}

/** Waits until the members have these numbers of calls that are `olderThan` so many milliseconds. */
export const runningIs = (fleet, counts: Array<number>, olderThan = 0) =>
  eventually(fleet.list({ olderThan }, { limit: 0 }), (list: any) =>
    expect(valuesOf(list).map(({ total }) => total)).toEqual(counts)
  )

/** Sends one command to a Redis. */
export const command = (url: string, ...words: Array<string | number>) =>
  Effect.scoped(Effect.flatMap(client(url), (redis) => Effect.promise(() => redis.sendCommand<any>(words.map(String)))))

/** The error that the first question of a new member gets. */
export const failure = (url, options = {}) =>
  Effect.flatMap(member(RedisFleet.layer({ url, replyTimeout: PATIENT, ...options })), ({ fleet }) =>
    Effect.flip(fleet.stats)
  )

export const defectOf = (effect) => Effect.map(Effect.flip(Effect.sandbox(effect)), (cause): any => Cause.squash(cause))

export const withLogin = (url: string, login: string) => url.replace("//", `//${login}@`)

/** The key of the roster in the default namespace. */
export const ROSTER = "inflight:default:0:members"

/** The key of its limits. */
export const LIMITS = `inflight:default:0:limits:{${ROSTER}}`

export const ACME = { labels: { tenant: "acme" } }

export const BLOCK = { name: "flood", max: 0, filter: ACME }

/** What each member says to a call of the tenant that `BLOCK` names. */
export const refusals = (...members) => Effect.forEach(members, ({ refusalOf }) => refusalOf(ACME))

export const soonRefuse = (expected: string | null, ...members) =>
  eventually(refusals(...members), (all) => expect(all).toEqual(members.map(() => expected)))

/** The entries that Redis has stored. */
export const storedIn = (url: string) =>
  Effect.map(command(url, "ZRANGE", LIMITS, 0, -1), (texts) => texts.map((text) => JSON.parse(text)))

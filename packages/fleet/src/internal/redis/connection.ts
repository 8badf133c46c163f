/**
 * One connection to Redis at a time, made again whenever it is lost. With RESP3 it carries both the subscription and the
 * commands, so a member that can announce itself can also hear.
 *
 * Nothing is queued while it is down, and no command outlives its connection: a cancel must never be sent late.
 */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { Scope } from "effect/Scope"
import { createClient } from "redis"
import type { FleetError } from "../../FleetError.js"
import type { Endpoint } from "./endpoint.js"
import { inRealTime, PATIENCE, within } from "./time.js"

export type Send = <A>(...command: Array<string>) => Effect.Effect<A, FleetError>

export interface Options {
  readonly endpoint: Endpoint
  readonly tls: object | undefined
  readonly channels: Array<string>
  readonly onMessage: (message: string) => void
  /** Runs for the life of each connection, and calls `ready` once it may be used. Its failure ends the connection. */
  readonly session: (send: Send, ready: Effect.Effect<void>) => Effect.Effect<never, FleetError, Scope>
}

export interface Connection {
  /** Fails at once while Redis is down. It waits only for the first attempt to connect. */
  readonly send: Send
  readonly firstAttempt: Effect.Effect<void>
}

const open = (
  { channels, endpoint, onMessage, tls }: Options,
  lost: Deferred.Deferred<never, FleetError>
): Effect.Effect<Send, FleetError, Scope> =>
  Effect.gen(function* () {
    // Destroying a client does not stop a socket that is still connecting; this signal does.
    const controller = new AbortController()
    const security = endpoint.secure ? { servername: endpoint.serverName, ...tls } : {}
    const client = createClient({
      url: Redacted.value(endpoint.url),
      RESP: 3,
      disableOfflineQueue: true,
      disableClientInfo: true,
      maintNotifications: "disabled",
      socket: { ...security, reconnectStrategy: false, signal: controller.signal }
    })
    client.on("error", (cause) => Deferred.unsafeDone(lost, Effect.fail(endpoint.unavailable(cause))))
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        if (client.isOpen) client.destroy()
        controller.abort()
      })
    )
    const attempt = <A>(f: (signal: AbortSignal) => Promise<A>): Effect.Effect<A, FleetError> =>
      Effect.tryPromise({ try: f, catch: endpoint.unavailable })

    const subscribed = attempt(() => client.connect().then(() => client.subscribe(channels, onMessage)))
    yield* within(endpoint, PATIENCE)(subscribed)
    return <A>(...command: Array<string>) => attempt((abortSignal) => client.sendCommand<A>(command, { abortSignal }))
  })

export const connect = (options: Options): Effect.Effect<Connection, never, Scope> =>
  Effect.gen(function* () {
    const attempted = yield* Effect.makeLatch()
    let current: Effect.Effect<Send, FleetError> = Effect.fail(options.endpoint.unavailable("not connected"))
    let reported: string | undefined = undefined

    const onUp = (send: Send): Effect.Effect<void> =>
      Effect.suspend(() => {
        const log = reported === undefined ? Effect.void : Effect.logInfo("RedisFleet has joined its fleet")
        current = Effect.succeed(send)
        reported = undefined
        return Effect.zipRight(log, attempted.open)
      })

    const onDown = (error: FleetError): Effect.Effect<void> =>
      Effect.suspend(() => {
        const log =
          reported === error.message ? Effect.void : Effect.logWarning(`RedisFleet will keep trying. ${error.message}`)
        current = Effect.fail(error)
        reported = error.message
        return Effect.zipRight(log, attempted.open)
      })

    const live = Effect.gen(function* () {
      const lost = yield* Deferred.make<never, FleetError>()
      const session = Effect.flatMap(open(options, lost), (send) => options.session(send, onUp(send)))
      return yield* Effect.raceFirst(session, lost)
    })

    // The pause is random so that a large fleet does not come back all at once.
    const pause = Effect.suspend(() => Effect.sleep(200 + Math.random() * 400))
    yield* live.pipe(
      Effect.catchAll(onDown),
      Effect.scoped,
      Effect.zipRight(pause),
      Effect.forever,
      inRealTime,
      Effect.interruptible,
      Effect.forkScoped
    )
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        current = Effect.fail(options.endpoint.unavailable("this member has closed"))
        attempted.unsafeOpen()
      })
    )

    return {
      firstAttempt: attempted.await,
      send: <A>(...command: Array<string>) =>
        attempted.whenOpen(
          Effect.flatMap(
            Effect.suspend(() => current),
            (send) => send<A>(...command)
          )
        )
    }
  })

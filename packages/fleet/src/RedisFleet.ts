import { Durations, type TransactionService } from "@effect-inflight/core"
import { type DurationInput, illegal, scopedLayer } from "@effect-inflight/core/adapter"
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Layer } from "effect/Layer"
import * as Redacted from "effect/Redacted"
import { Fleet } from "./Fleet.js"
import type { FleetError } from "./FleetError.js"
import { join, type Settings } from "./internal/redis/membership.js"
import type { Sentinel } from "./internal/redis/sentinel.js"
import { CONNECTION_TIMEOUT, within } from "./internal/redis/time.js"
import { urlFailed } from "./internal/redis/unavailable.js"
import { parseUrl, type Target } from "./internal/redis/url.js"

/** The options of `RedisFleet.layer`. `R` is what an effect that is given as `url` needs. */
export interface Options<R = never> {
  /**
   * `redis://` or `rediss://`, with any user, password and database. Several nodes of a cluster, or several Sentinels, are
   * separated by commas: `redis://:password@a:6379,b:6379`.
   *
   * An effect runs before each attempt to connect, for passwords that expire. If it fails, or takes over 5 seconds, that
   * attempt has failed.
   */
  readonly url: string | Redacted.Redacted | Effect.Effect<string | Redacted.Redacted, unknown, R>
  /**
   * Makes the hosts of `url` Sentinels, which are asked for the primary with this name. The login here is for them, and
   * the one in `url` is for the primary.
   */
  readonly sentinel?:
    | {
        readonly name: string
        readonly username?: string | undefined
        readonly password?: string | Redacted.Redacted | undefined
      }
    | undefined
  /** Fleets in different namespaces do not see each other. The default is `"default"`. */
  readonly namespace?: string | undefined
  /** The start of this member's name; it gets a random suffix. The default is the host's name. */
  readonly instance?: string | undefined
  /** How long to wait for silent members, and for Redis. The default is 1 second. */
  readonly replyTimeout?: DurationInput | undefined
  /** For `rediss://`: a private authority, a client certificate and its key, all in PEM. */
  readonly tls?:
    | { readonly ca?: string | undefined; readonly cert?: string | undefined; readonly key?: string | undefined }
    | undefined
}

const REDIS_PORT = 6379
const SENTINEL_PORT = 26379
const HOUR = 3_600_000

const readReplyTimeout = (input: DurationInput): Effect.Effect<Duration.Duration> =>
  Effect.tap(Durations.validate("replyTimeout", input), (duration) =>
    !Duration.isZero(duration) && Duration.toMillis(duration) <= HOUR
      ? Effect.void
      : Effect.die(illegal(`replyTimeout is ${Duration.format(duration)}, but must be above zero and at most 1 hour`))
  )

const readSentinel = ({ name, password, username }: NonNullable<Options["sentinel"]>): Sentinel => {
  if (typeof name !== "string" || name === "") throw illegal("sentinel.name must be the name of the primary")
  const secret = Redacted.isRedacted(password) ? Redacted.value(password) : password
  return { name, username: username || undefined, password: secret ? Redacted.make(secret) : undefined }
}

/** A bad URL that is given outright is a defect. From an effect it only fails one attempt: the next may be good. */
const readUrl = <R>(
  url: Options<R>["url"],
  defaultPort: number
): Effect.Effect<Effect.Effect<Target, FleetError>, never, R> => {
  if (!Effect.isEffect(url)) return Effect.sync(() => Effect.succeed(parseUrl(url, defaultPort)))
  return Effect.map(Effect.context<R>(), (context) =>
    Effect.provide(url, context).pipe(
      Effect.map((text) => parseUrl(text, defaultPort)),
      Effect.sandbox,
      Effect.mapError((cause) => urlFailed(Cause.squash(cause))),
      within(CONNECTION_TIMEOUT, urlFailed)
    )
  )
}

const readOptions = <R>(options: Options<R>): Effect.Effect<Settings, never, R> =>
  Effect.gen(function* () {
    const sentinel = options.sentinel && readSentinel(options.sentinel)
    return {
      target: yield* readUrl(options.url, sentinel === undefined ? REDIS_PORT : SENTINEL_PORT),
      sentinel,
      namespace: options.namespace ?? "default",
      instance: options.instance,
      replyTimeout: yield* readReplyTimeout(options.replyTimeout ?? "1 second"),
      pem: options.tls
    }
  })

/**
 * A `Fleet` of all the processes that share a Redis and a namespace. A call causes no Redis traffic. While Redis is down
 * the operations of `Fleet` fail with a `FleetError` and nothing else is affected; the member rejoins by itself. After
 * the layer has closed, the member goes on answering the others until its service has drained.
 *
 * @example
 * ```ts
 * import { TransactionService } from "@effect-inflight/core/v4"
 * import { RedisFleet } from "@effect-inflight/fleet/v4/redis"
 * import { Layer } from "effect"
 *
 * export const services = RedisFleet.layer({ url: "redis://localhost:6379", instance: "api" }).pipe(
 *   Layer.provideMerge(TransactionService.layer())
 * )
 * ```
 */
export const layer = <R = never>(options: Options<R>): Layer<Fleet, never, TransactionService | R> =>
  scopedLayer(Fleet, Effect.flatMap(readOptions(options), join))

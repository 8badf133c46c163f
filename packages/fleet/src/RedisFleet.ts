import { Durations, type TransactionService } from "@effect-inflight/core"
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Queue from "effect/Queue"
import type { Redacted } from "effect/Redacted"
import type { Scope } from "effect/Scope"
import { Fleet } from "./Fleet.js"
import type { FleetService } from "./FleetService.js"
import { makeMember } from "./internal/member.js"
import { answer } from "./internal/redis/answering.js"
import { Asker } from "./internal/redis/asking.js"
import { connect } from "./internal/redis/connection.js"
import { toEndpoint } from "./internal/redis/endpoint.js"
import { decode, namesOf } from "./internal/redis/protocol.js"
import { attend } from "./internal/redis/roster.js"
import { toService } from "./internal/redis/service.js"
import { onItsOwn } from "./internal/redis/time.js"

/** The options of `RedisFleet.layer`. */
export interface Options {
  /** `redis://` or `rediss://`, with any user, password and database. */
  readonly url: string | Redacted
  /** Fleets in different namespaces do not see each other. The default is `"default"`. */
  readonly namespace?: string | undefined
  /** The start of this member's name; it gets a random suffix. The default is the host's name. */
  readonly instance?: string | undefined
  /** How long to wait for silent members, and for Redis. The default is 1 second. */
  readonly replyTimeout?: Duration.DurationInput | undefined
  /** For `rediss://`: a private authority, a client certificate and its key, all in PEM. */
  readonly tls?:
    | { readonly ca?: string | undefined; readonly cert?: string | undefined; readonly key?: string | undefined }
    | undefined
}

/** Start-up waits this long at most, so that with a healthy Redis the others see this member from its first call. */
const JOIN_WAIT = Duration.millis(200)

const readReplyTimeout = (input: Duration.DurationInput): Effect.Effect<Duration.Duration> =>
  Effect.filterOrElse(
    Durations.validate("replyTimeout", input),
    (duration) => !Duration.isZero(duration) && Duration.lessThanOrEqualTo(duration, "1 hour"),
    (duration) =>
      Effect.die(
        new Cause.IllegalArgumentException(
          `replyTimeout is ${Duration.format(duration)}, but must be above zero and at most 1 hour`
        )
      )
  )

// The message is not quoted: it may hold anything.
const ignored = Effect.logWarning(
  "RedisFleet ignored a message that is malformed, or of a version that it does not know"
)

const make = (options: Options): Effect.Effect<FleetService, never, TransactionService | Scope> =>
  Effect.gen(function* () {
    const endpoint = toEndpoint(options.url)
    const names = namesOf(options.namespace ?? "default", endpoint.database)
    const replyTimeout = yield* readReplyTimeout(options.replyTimeout ?? "1 second")
    const member = yield* makeMember(options.instance)
    const asker = new Asker(member.instance, endpoint, names, replyTimeout)

    const inbox = yield* Queue.unbounded<string>()
    const { firstAttempt, send } = yield* connect({
      endpoint,
      tls: options.tls,
      channels: [names.everyone, names.inbox(member.instance)],
      onMessage: (text) => Queue.unsafeOffer(inbox, text),
      session: attend(endpoint, names.members, member.instance)
    })

    const receive = (text: string): Effect.Effect<unknown> => {
      const message = Option.getOrUndefined(decode(text))
      if (message === undefined) return ignored
      if (message.type === "answer") return asker.receive(message) ? Effect.void : ignored
      return answer(member, send, names, message).pipe(
        Effect.catchAll((error) => Effect.logWarning(`RedisFleet could not answer a question. ${error.message}`)),
        Effect.catchAllDefect(() => ignored),
        Effect.fork
      )
    }
    yield* Effect.flatMap(inbox, receive).pipe(Effect.forever, Effect.interruptible, Effect.forkScoped)

    yield* onItsOwn(Effect.timeoutOption(firstAttempt, JOIN_WAIT))
    return toService(member, (request, value, only) => asker.ask(send, request, value, only))
  })

/**
 * A `Fleet` of all the processes that share a Redis and a namespace. A call causes no Redis traffic. While Redis is down
 * the operations of `Fleet` fail with a `FleetError` and nothing else is affected; the member rejoins by itself.
 */
export const layer = (options: Options): Layer.Layer<Fleet, never, TransactionService> =>
  Layer.scoped(Fleet, make(options))

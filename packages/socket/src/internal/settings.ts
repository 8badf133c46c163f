import { type CallOptions, Durations } from "@effect-inflight/core"
import { illegal } from "@effect-inflight/core/adapter"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { ConnectionStatus } from "../ConnectionStatus.js"
import { JsonRpc } from "../JsonRpc.js"
import type { Options } from "../Options.js"
import type { Protocol } from "../Protocol.js"
import { backoff } from "./connection/backoff.js"
import { contentLength } from "./framing/contentLength.js"
import type { Framing } from "./framing/framing.js"
import { lines } from "./framing/lines.js"
import { message } from "./framing/message.js"
import { isSocket, type Socket } from "./connection/platform.js"

export interface Settings extends Pick<CallOptions, "timeout" | "idleTimeout"> {
  readonly name: string
  readonly socket: Socket
  readonly protocol: Protocol
  readonly framing: Framing
  readonly maxMessageSize: number
  /** In milliseconds. */
  readonly keepAlive: number | undefined
  readonly reconnect: Schedule.Schedule<unknown, ConnectionStatus>
}

const framings = { message, lines, contentLength }

const check = (holds: boolean, message: string): Effect.Effect<void> =>
  holds ? Effect.void : Effect.die(illegal(message))

const isFunction = (value: unknown): boolean => typeof value === "function"

/** Fills in the defaults, so that a bad option fails at start-up and not at the first call. */
export const readOptions = <R>(options: Options<R>): Effect.Effect<Settings> =>
  Effect.gen(function* () {
    const { framing = "message", idleTimeout, name, onConnect, socket, timeout } = options
    const { maxMessageSize = 64 * 1024 * 1024, protocol = JsonRpc.plain, reconnect = backoff } = options
    yield* Durations.validate("timeout", timeout ?? 0)
    yield* Durations.validate("idleTimeout", idleTimeout ?? 0)
    const interval = Duration.toMillis(yield* Durations.validate("keepAlive", options.keepAlive ?? 0))
    const keepAlive = interval > 0 && interval < Infinity ? interval : undefined

    yield* check(typeof name === "string", "name must be a string")
    yield* check(isSocket(socket), "socket must be a Socket. If you have an effect that makes one, run it first")
    yield* check(
      [protocol?.request, protocol?.notification, protocol?.read].every(isFunction),
      "protocol must have the functions request, notification and read, as JsonRpc.plain has"
    )
    yield* check(keepAlive === undefined || isFunction(protocol.ping), "keepAlive needs a protocol that has a ping")
    yield* check(
      Object.hasOwn(framings, framing),
      `framing is ${JSON.stringify(framing)}, but must be "message", "lines" or "contentLength"`
    )
    yield* check(
      maxMessageSize === Infinity || (Number.isInteger(maxMessageSize) && maxMessageSize > 0),
      `maxMessageSize is ${String(maxMessageSize)}, but must be a whole number of bytes, 1 or more`
    )
    yield* check(Schedule.isSchedule(reconnect), "reconnect must be a Schedule. Schedule.recurs(0) never reconnects")
    yield* check(
      onConnect === undefined || isFunction(onConnect),
      "onConnect must be a function that returns an effect"
    )

    return {
      name,
      socket,
      protocol,
      framing: framings[framing],
      timeout,
      idleTimeout,
      maxMessageSize,
      keepAlive,
      reconnect
    }
  })

import { type CallOptions, Durations } from "@effect-inflight/core"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { isFunction } from "effect/Predicate"
import * as Schedule from "effect/Schedule"
import type { ConnectionStatus } from "../ConnectionStatus.js"
import { JsonRpc } from "../JsonRpc.js"
import type { Options } from "../Options.js"
import type { Protocol } from "../Protocol.js"
import { check } from "./check.js"
import { backoff } from "./connection/backoff.js"
import { byteStreams } from "./framing/byteStreams.js"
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

const isHandlers = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !(Symbol.iterator in value) && Object.values(value).every(isFunction)

/** Fills in the defaults, so that a bad option fails at start-up and not at the first call. */
export const readOptions = <R>(options: Options<R>): Effect.Effect<Settings> =>
  Effect.gen(function* () {
    const { framing = "message", handlers, idleTimeout, name, onConnect, socket, timeout } = options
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
      framing !== "message" || !byteStreams.has(socket),
      'A StdioSocket needs a framing: "lines" for MCP, or "contentLength" for a language server'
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
    if (handlers !== undefined) {
      yield* check(isHandlers(handlers), "handlers must be a record of functions that return an effect")
      yield* check(isFunction(protocol.answer), "handlers needs a protocol that can answer the peer's requests")
    }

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

import { type CallOptions, Durations } from "@effect-inflight/core"
import { illegal } from "@effect-inflight/core/adapter"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"

/** How requests are tracked. */
export interface Options {
  /** The default is the layer's. A deadline header can only shorten it. */
  readonly timeout?: CallOptions["timeout"]
  /** The labels of a request's call, which the calls inside it inherit. */
  readonly labels?: ((request: HttpServerRequest) => Readonly<Record<string, string>>) | undefined
  /** Requests to leave alone, such as health checks, WebSockets and the admin page. */
  readonly skip?: ((request: HttpServerRequest) => boolean) | undefined
  /** Whether a request's deadline headers are read. The default is `true`. Turn it off for clients that are not trusted. */
  readonly deadlineHeaders?: boolean | ((request: HttpServerRequest) => boolean) | undefined
}

/** Makes a bad option fail at start-up, rather than fail every request. */
export const check = ({ deadlineHeaders = true, timeout }: Options): Effect.Effect<unknown> =>
  typeof deadlineHeaders === "boolean" || typeof deadlineHeaders === "function"
    ? Durations.validate("timeout", timeout ?? 0)
    : Effect.die(
        illegal(`deadlineHeaders is ${JSON.stringify(deadlineHeaders)}, but must be true, false or a function`)
      )

export const checkNow = (options: Options): void => {
  const checked = Effect.runSyncExit(check(options))
  if (checked._tag === "Failure") throw Cause.squash(checked.cause)
}

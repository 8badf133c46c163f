/**
 * One run of a handler as a call.
 */
import { type CallOptions, type Service, Transaction } from "@effect-inflight/core"
import * as RpcSchema from "@effect/rpc/RpcSchema"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Request, ServerOptions } from "../../Options.js"
import * as Deadline from "../wire/deadline.js"
import type { Stop } from "./stop.js"
import { answer, isRemote } from "./answer.js"

export type Track = <A, E, R>(handler: Effect.Effect<A, E, R>, request: Request) => Effect.Effect<A, E | Stop, R>

/** Warns once. Within the process, a call around a request is no mistake. */
const makeNestingCheck = (): ((request: Request) => Effect.Effect<void>) => {
  let warned = false
  return (request) =>
    Effect.flatMap(Transaction.current, (around) => {
      if (warned || Option.isNone(around) || !isRemote(request)) return Effect.void
      warned = true
      return Effect.logWarning(
        "An RPC handler runs inside the call of its HTTP request, so it is counted twice, and on a WebSocket " +
          "maxInFlight and the drain do not hold. Give TrackedServer a `skip` for the RPC route."
      )
    })
}

const trustsDeadline = (request: Request, { deadlineHeaders = true }: ServerOptions): boolean =>
  typeof deadlineHeaders === "function" ? deadlineHeaders(request) : deadlineHeaders

const callOptions = (request: Request, options: ServerOptions): CallOptions => ({
  description: request.rpc._tag,
  operation: request.rpc._tag,
  request: request.payload,
  labels: options.labels?.(request),
  // A stream's handler runs for as long as the stream does.
  timeout: RpcSchema.isStreamSchema(request.rpc.successSchema) ? 0 : options.timeout,
  budget: trustsDeadline(request, options) ? Deadline.read(request.headers) : undefined
})

export const trackHandlers = (service: Service, options: ServerOptions): Track => {
  const checkNesting = makeNestingCheck()
  return (handler, request) =>
    Effect.uninterruptibleMask((restore) => {
      let started = false
      const work = Effect.suspend(() => {
        started = true
        // A call's work starts interruptible. This gives an `Rpc.uninterruptible` handler its region back.
        return Effect.uninterruptible(restore(handler))
      })
      const call = Effect.suspend(() =>
        options.skip?.(request)
          ? work
          : Effect.andThen(checkNesting(request), restore(service.run(work, callOptions(request, options))))
      )
      return answer(call, request, () => started)
    })
}

/** Runs the peer's requests as tracked calls, and turns each outcome into an answer. */
import {
  type Cancelled,
  isCancelled,
  isTimeoutError,
  type RemoteError,
  type Service,
  type TimeoutError,
  Transaction
} from "@effect-inflight/core"
import { illegal } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type { Scope } from "effect/Scope"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Handler } from "../../Options.js"
import type { Protocol } from "../../Protocol.js"
import type { Calls } from "../calls/calls.js"
import type { Settings } from "../settings.js"
import { Wakeup } from "../wakeup.js"

/** A request of the peer's that has a handler. */
export class HandledRequest {
  /** Aborted by the peer's own cancel. */
  readonly withdrawal = new AbortController()
  readonly workEnded = new Wakeup()
  /** Set when the work begins. */
  transactionId: number | undefined
  /** Set when the connection ends. */
  lost: ConnectionStatus | undefined

  constructor(
    readonly id: unknown,
    readonly method: string,
    readonly params: unknown,
    /** What the peer is sent. It starts as the answer for a service that closes before the call has an outcome. */
    public answer: string | undefined
  ) {}
}

export interface Handlers {
  /** The requests whose work has not ended, over all connections, and the weight of the messages that they came in. */
  readonly load: { readonly count: number; readonly weight: number }
  readonly has: (method: string) => boolean
  /** Runs the requests of one message. Calls `respond` once, when each has its answer. */
  readonly start: (requests: ReadonlyArray<HandledRequest>, weight: number, respond: () => void) => void
}

/** Untyped code may fail with anything, and only these are meant for the peer. */
const isAnswerable = (error: unknown): boolean =>
  isTimeoutError(error) || isCancelled(error) || Predicate.isTagged(error, "RemoteError")

const toAnswer = (error: RemoteError | TimeoutError | Cancelled, withdrawn: boolean): Protocol.Answer => {
  if (isTimeoutError(error)) return { _tag: "Stopped", reason: "TimedOut" }
  if (isCancelled(error)) {
    const reason = withdrawn ? "Withdrawn" : error.reason === "Overloaded" ? "Overloaded" : "Cancelled"
    return { _tag: "Stopped", reason }
  }
  return { _tag: "Fault", status: error.status }
}

/** The fibers belong to the service, so that the next connection does not wait for a handler's cleanup. */
export const makeHandlers = <R>(
  byMethod: Readonly<Record<string, Handler<R>>>,
  transactions: Service,
  calls: Calls,
  { name, protocol, timeout }: Settings
): Effect.Effect<Handlers, never, Scope | R> =>
  Effect.map(FiberSet.makeRuntime<R>(), (fork) => {
    const handlers = new Map(Object.entries(byMethod))
    const load = { count: 0, weight: 0 }

    /** A result that cannot be written is a defect of the handler's call. */
    const handle = ({ id, method, params }: HandledRequest) => {
      const effect = handlers.get(method)!(params)
      if (!Effect.isEffect(effect)) throw illegal("A handler must return an effect")
      return Effect.map(effect, (value) => protocol.answer?.(id, { _tag: "Result", value }))
    }

    const work = (request: HandledRequest) =>
      Effect.acquireUseRelease(
        Effect.map(Transaction.current, (current) => {
          const { id } = Option.getOrThrow(current)
          request.transactionId = id
          calls.join(id)
          return id
        }),
        (id) =>
          request.lost === undefined
            ? handle(request)
            : Effect.andThen(
                transactions.cancel(id, { reason: "ConnectionLost", details: request.lost }),
                Effect.never
              ),
        (id) =>
          Effect.sync(() => {
            calls.leave(id)
            request.workEnded.wake()
          })
      )

    const run = (request: HandledRequest): Effect.Effect<void, never, R> => {
      const { id, method, params, withdrawal } = request
      const operation = `${name} ${method} (handler)`
      const call = transactions.run(work(request), {
        description: operation,
        operation,
        request: params,
        labels: { service: name },
        timeout,
        signal: withdrawal.signal,
        // The peer mostly asks on behalf of a call of ours, which must not wait for a slot that it holds itself.
        auxiliary: true
      })
      return call.pipe(
        Effect.catchIf(isAnswerable, (error) =>
          Effect.sync(() => protocol.answer?.(id, toAnswer(error, withdrawal.signal.aborted)))
        ),
        Effect.matchCauseEffect({
          onSuccess: Effect.succeed,
          onFailure: (cause) =>
            Effect.map(Effect.logError(`The handler of ${JSON.stringify(method)} died`, cause), () =>
              protocol.answer?.(id, { _tag: "Stopped", reason: "Defect" })
            )
        }),
        Effect.map((answer) => void (request.answer = answer))
      )
    }

    /** Work that cannot be interrupted outlives its answer. */
    const awaitWork = ({ transactionId, workEnded }: HandledRequest) =>
      transactionId === undefined ? Effect.void : workEnded.wait

    return {
      load,
      has: (method) => handlers.has(method),
      start: (requests, weight, respond) => {
        load.count += requests.length
        load.weight += weight
        const release = Effect.sync(() => {
          load.count -= requests.length
          load.weight -= weight
        })
        Effect.forEach(requests, run, { concurrency: "unbounded", discard: true }).pipe(
          Effect.ensuring(Effect.sync(respond)),
          Effect.andThen(Effect.forEach(requests, awaitWork, { discard: true })),
          Effect.ensuring(release),
          fork
        )
      }
    }
  })

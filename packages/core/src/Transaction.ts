import type * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Option from "effect/Option"
import { type Call, currentCall } from "./internal/call.js"

/** An immutable snapshot of one tracked call. There is no commit or rollback. */
export interface Transaction {
  /** 1, 2, 3… for each service. */
  readonly id: number
  readonly parentId: number | undefined
  readonly description: string | undefined
  readonly request: unknown
  readonly labels: Readonly<Record<string, string>>
  readonly startedAt: DateTime.Utc
  readonly elapsed: Duration.Duration
  /** The least time left along the chain of parents; infinity without a deadline. */
  readonly remaining: Duration.Duration
}

// A fiber that outlives the call it was forked in is outside any call.
const inCall = <A>(outside: A, inside: (call: Call) => A): Effect.Effect<A> =>
  Effect.map(FiberRef.get(currentCall), (call) =>
    call === undefined || call.state === "ended" ? outside : inside(call)
  )

/** What work can ask about the innermost call that it runs in. None of it needs the service. */
export const Transaction: {
  /** The call, or `None` outside one. */
  readonly current: Effect.Effect<Option.Option<Transaction>>
  /** The time until the call's deadline; infinity without one, and outside a call. */
  readonly remaining: Effect.Effect<Duration.Duration>
  /** Starts the call's `idleTimeout` again. It does not reach the call's parent, and does nothing outside a call. */
  readonly heartbeat: Effect.Effect<void>
} = {
  current: inCall(Option.none(), (call) => Option.some(call.snapshot())),
  remaining: inCall(Duration.infinity, (call) => Duration.millis(call.deadline - call.now())),
  heartbeat: inCall<void>(undefined, (call) => call.heartbeat())
}

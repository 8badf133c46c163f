/**
 * A statement or a stream on the connection that it got: how it is sent, and what stopping it does to its transaction.
 */
import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Attempt } from "./attempt.js"
import type { Session } from "./drivers/session.js"
import { apart, sqlError } from "./effect/portable.js"
import type { Held, Turn } from "./held.js"
import { stop, type Stopped } from "./stop.js"
import type { Tracker } from "./tracker.js"

export class Lease {
  readonly session: Session | undefined
  /** Once it is `answered` the connection may be running another statement, so nothing is cancelled any more. */
  private state: "running" | "stopping" | "answered" = "running"

  constructor(
    private readonly tracker: Tracker,
    readonly attempt: Attempt,
    readonly connection: Connection,
    readonly held?: Held
  ) {
    this.session = held ? held.session : tracker.sessionOf(connection)
  }

  get isRunning(): boolean {
    return this.state === "running"
  }

  /** Whether a cancel could hit no other query. */
  get isExclusive(): boolean {
    return this.held !== undefined || !(this.tracker.pool.lendsShared || this.session?.multiplexed)
  }

  /** Hands the statement to the driver, in the same step in which it counts as started. */
  start<A>(send: Effect.Effect<A, SqlError>): Effect.Effect<A, SqlError> {
    return Effect.flatMap(this.tracker.running(this.session), () => {
      const { attempt } = this
      const level = this.held?.level
      if (attempt.abandoned) return Effect.interrupt
      if (level !== undefined && attempt.summary.escapes && !level.root.escaped) {
        if (level.isUndone) return Effect.fail(sqlError("The statement could commit a transaction that must roll back"))
        level.root.escaped = true
      }
      attempt.level = level
      attempt.started = true
      return send
    })
  }

  /** Runs a query where the driver's own interruption cannot reach it, and stops it if this fiber is interrupted. */
  stoppable<A, E>(query: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return Effect.uninterruptibleMask((restore) =>
      Effect.flatMap(apart(query), (fiber) =>
        Effect.flatten(Effect.onInterrupt(restore(Fiber.await(fiber)), () => this.stop(fiber)))
      )
    )
  }

  stop(query: Fiber.Fiber<unknown, unknown>): Effect.Effect<void> {
    return Effect.suspend(() => {
      if (this.session === undefined || this.state !== "running") return Effect.void
      this.state = "stopping"
      // A script or a procedure may be cut off inside a transaction of its own, which the pool must not get.
      const reusable = this.attempt.summary.atomic || this.held !== undefined
      return Effect.map(stop(this.session.control, query, reusable), (how) => this.stopped(how))
    })
  }

  /** Lets the next statement go while a stream's rows are still being read, unless a cancel may be on its way. */
  answered(turn: Turn): Effect.Effect<void> {
    return Effect.suspend(() => (this.state === "running" ? ((this.state = "answered"), turn.leave) : Effect.void))
  }

  failed(error: SqlError): void {
    const root = this.attempt.level?.root
    if (root === undefined) return
    root.hasFailure = true
    if (!this.session?.losesTransaction?.(error)) return
    // The statements that follow commit one by one.
    root.escaped = true
    root.doom(error)
  }

  private stopped(how: Stopped): void {
    const { attempt, held } = this
    if (how === "Finished") this.state = "running"
    else if (how === "Confirmed") {
      attempt.undone = attempt.summary.atomic
      if (this.session?.abortsOnError) attempt.level?.doom()
    } else if (held !== undefined) {
      held.closed = true
      held.root?.doom()
    }
  }
}

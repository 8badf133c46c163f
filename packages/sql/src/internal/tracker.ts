/**
 * What the statements, streams and transactions of one tracked client share.
 */
import { type CallOptions, type Service, Transaction } from "@effect-inflight/core"
import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import type { Dialect } from "@effect/sql/Statement"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Options } from "../Options.js"
import { Attempt } from "./attempt.js"
import { mysqlSession } from "./drivers/mysql.js"
import { postgresSession } from "./drivers/postgres.js"
import type { Session } from "./drivers/session.js"
import { sqlError, withCaller } from "./effect/portable.js"
import { Enclosing, Held, holds } from "./held.js"
import { Overrides } from "./overrides.js"
import type { Pool } from "./pool.js"
import type { Summary } from "./text/summary.js"

const sessions: Partial<Record<Dialect, (connection: Connection, client: object) => Session | undefined>> = {
  pg: postgresSession,
  mysql: mysqlSession
}

/** A statement, stream or transaction that is about to become a call. */
export interface Plan {
  readonly attempt: Attempt
  readonly options: CallOptions
  readonly caller: Context.Context<never>
  /** The connection that it must use: that of its transaction, or the one that it was run on. */
  readonly held: Held | undefined
}

type Limits = Pick<CallOptions, "timeout" | "idleTimeout">

export class Tracker {
  private warned = false

  constructor(
    readonly service: Service,
    readonly options: Options,
    readonly client: object,
    readonly dialect: Dialect,
    readonly pool: Pool
  ) {}

  /** `undefined` for a driver whose queries we cannot stop. */
  sessionOf(connection: Connection): Session | undefined {
    return sessions[this.dialect]?.(connection, this.client)
  }

  hold(connection: Connection): Held {
    const held = new Held(connection, this.sessionOf(connection))
    holds.set(connection, held)
    return held
  }

  plan(summary: Summary, limits: Limits, reserved?: Held): Effect.Effect<Plan, SqlError> {
    return withCaller((caller, interruptible) => {
      const connection = reserved ? undefined : this.pool.transactionIn(caller)
      const found = reserved ?? (connection && (holds.get(connection) ?? this.hold(connection)))
      // It would commit by itself, though its transaction's caller was told of a rollback.
      if (found?.ended && found.root?.isUndone && found === Context.get(caller, Enclosing)) {
        return Effect.fail(sqlError("The transaction has already ended"))
      }
      const held = found?.ended ? undefined : found
      const attempt = new Attempt(summary)
      const overrides = Context.get(caller, Overrides)
      const options: CallOptions = {
        description: summary.description,
        operation: summary.operation,
        auxiliary: true,
        ...(overrides.timeout === undefined && limits),
        ...overrides,
        labels: { ...this.options.labels, ...overrides.labels, "db.phase": held ? "queued" : "pool" },
        hasStarted: () => attempt.started,
        // A refusal would tear the transaction, and its rollback must not wait for a statement in another fiber.
        ...(held && { essential: true }),
        ...(held?.level && interruptible && { detached: false })
      }
      const plan: Plan = { attempt, options, caller, held }
      if (interruptible) return Effect.succeed(plan)
      // The finalizers of an application's layers run after its drain, and may have something to save.
      return Effect.map(this.service.isDraining, (draining) =>
        draining ? { ...plan, options: { ...options, essential: true } } : plan
      )
    })
  }

  /** Shows that the call has its connection. */
  running(session: Session | undefined): Effect.Effect<void> {
    const pid = session?.pid
    const label = Transaction.setLabels({ "db.phase": "running", ...(pid !== undefined && { "db.pid": String(pid) }) })
    if (session !== undefined || this.warned || !(this.dialect in sessions)) return label
    this.warned = true
    const warning = "TrackedSql does not know this driver's connections. It lists the queries, but cannot stop them."
    return Effect.andThen(Effect.logWarning(warning), label)
  }
}

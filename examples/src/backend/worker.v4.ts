// Places the queued orders with the supplier, one at a time. To survive a crash too, a queue needs a lease on each job.
import { isCancelled, TransactionService } from "@effect-inflight/core/v4"
import { TrackedSql } from "@effect-inflight/sql/v4"
import { Effect, Exit, Layer, Schedule } from "effect"
import { SqlClient } from "effect/sql"
import type { Order } from "./api.v4.js"
import { Supplier } from "./Supplier.v4.js"

type Job = Order & { readonly tenant: string }

export const Worker = Layer.effectDiscard(
  Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const supplier = yield* Supplier

    const take = sql<Job>`
      UPDATE orders SET state = 'taken', attempts = attempts + 1
      WHERE id = (SELECT id FROM orders WHERE state = 'queued' ORDER BY attempts, id LIMIT 1)
      RETURNING *`

    // An operator's cancel ends the job for good. After a timeout, a refusal or a shutdown it goes back to the queue.
    const place = ({ id, item, tenant }: Job): Effect.Effect<Order["state"], unknown, TransactionService> =>
      supplier.order(id, item).pipe(
        TransactionService.run({ operation: "place order", description: `order ${id}`, labels: { tenant } }),
        Effect.as("placed" as const),
        Effect.catchIf(
          (error) => isCancelled(error) && error.reason === "Requested",
          () => Effect.succeed("cancelled" as const)
        )
      )

    // It is essential, or the drain that stopped the job would refuse this statement too.
    const putBack = ({ id }: Job, state: Order["state"]): Effect.Effect<unknown, unknown> =>
      sql`UPDATE orders SET state = ${state} WHERE id = ${id}`.pipe(TrackedSql.withOptions({ essential: true }))

    const next = Effect.acquireUseRelease(
      take,
      ([job]) => (job ? place(job) : Effect.undefined),
      ([job], exit) => (job ? putBack(job, (Exit.isSuccess(exit) && exit.value) || "queued") : Effect.void)
    )

    yield* next.pipe(
      Effect.catch((error) => Effect.logWarning("An order was not placed", error)),
      Effect.repeat({ schedule: Schedule.spaced("500 millis"), until: () => TransactionService.isDraining }),
      Effect.forkScoped
    )
  })
)

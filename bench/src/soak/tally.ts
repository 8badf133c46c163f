import { isTimeoutError, type Outcome, TransactionService } from "@effect-inflight/core"
import { Console, Effect } from "effect"
import { expectCount, quantile } from "../measure.js"

/** Counts what callers and handlers see, apart from the service's own counts. */
export class Tally {
  private started = 0
  private readonly seen = { Success: 0, Failure: 0, TimedOut: 0, Cancelled: 0 }
  /** Outside the heap, which is being watched. */
  private readonly lateness = new Float32Array(1_000_000)
  private timeouts = 0

  readonly onOutcome = (outcome: Outcome<unknown, unknown>): Effect.Effect<void> =>
    Effect.sync(() => void this.seen[outcome._tag]++)

  /** Counts a call that reports to `onOutcome`, and notes how long after its timeout its caller resumed. */
  watch<R>(call: Effect.Effect<unknown, unknown, R>, timeout: number): Effect.Effect<void, never, R> {
    return Effect.suspend(() => {
      this.started++
      const due = performance.now() + timeout
      return Effect.match(call, {
        onSuccess: () => {},
        onFailure: (error) => {
          if (isTimeoutError(error)) this.lateness[this.timeouts++] = performance.now() - due
        }
      })
    })
  }

  readonly report: Effect.Effect<void, never, TransactionService> = Effect.flatMap(
    TransactionService.stats,
    (stats) => {
      const { Cancelled, Failure, Success, TimedOut } = this.seen
      const outcomes = Success + Failure + TimedOut + Cancelled
      const late = (share: number): string => quantile(this.lateness.subarray(0, this.timeouts), share).toFixed(1)
      const summary =
        `  calls started ${this.started}, outcomes seen ${outcomes}: ` +
        `${Success} succeeded, ${Failure} failed, ${TimedOut} timed out, ${Cancelled} cancelled\n` +
        `  timeouts were late by ${late(0.5)} ms (median), ${late(0.99)} ms (p99)`
      const checks = [
        expectCount("outcomes", outcomes, this.started),
        expectCount("in stats", stats.succeeded + stats.failed + stats.timedOut + stats.cancelled, this.started),
        expectCount("calls left", stats.running + stats.stopping, 0)
      ]
      return Effect.all([Console.log(summary), ...checks], { discard: true })
    }
  )
}

/** Runs `count` jobs on this many workers. */
export const inParallel = <R>(
  count: number,
  workers: number,
  job: (n: number) => Effect.Effect<unknown, never, R>
): Effect.Effect<void, never, R> =>
  Effect.suspend(() => {
    let next = 0
    const worker = Effect.whileLoop({ while: () => next < count, body: () => job(next++), step: () => {} })
    return Effect.replicateEffect(worker, workers, { concurrency: "unbounded", discard: true })
  })

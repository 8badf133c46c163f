import { Outcome, type Transaction } from "@effect-inflight/core"
import { HttpClientError, type HttpClientResponse } from "@effect/platform"
import { Cause, Console, Duration, type Effect } from "effect"

const time = (duration: Duration.Duration): string =>
  Duration.isFinite(duration) ? `${Math.round(Duration.toMillis(duration))} ms` : "no limit"

export const printTable = (calls: ReadonlyArray<Transaction>): Effect.Effect<void> =>
  Console.log(
    [
      "In flight",
      "  id  time left  call",
      ...calls.map(
        (call) => `${String(call.id).padStart(4)}  ${time(call.remaining).padStart(9)}  ${call.description}`
      ),
      "\nOutcomes"
    ].join("\n")
  )

const rootCause = (error: unknown): string => {
  if (error instanceof AggregateError) return rootCause(error.errors[0])
  return error instanceof Error ? (error.cause === undefined ? error.message : rootCause(error.cause)) : String(error)
}

const whyFailed = (error: unknown): string =>
  error instanceof HttpClientError.ResponseError && error.cause === undefined
    ? error.reason === "StatusCode"
      ? `status ${error.response.status}`
      : (error.description ?? error.reason)
    : rootCause(error)

export const printOutcome = (outcome: Outcome<unknown, unknown>): Effect.Effect<void> => {
  const [what, why] = Outcome.match(outcome, {
    onSuccess: (response) =>
      ["succeeded", `status ${(response as HttpClientResponse.HttpClientResponse).status}`] as const,
    onFailure: (cause) => ["failed", whyFailed(Cause.squash(cause))] as const,
    onTimedOut: () => ["timed out", "no whole answer by the deadline"] as const,
    onCancelled: (error) => ["cancelled", String(error.details)] as const
  })
  const { description, elapsed, id } = outcome.transaction
  return Console.log(
    `${String(id).padStart(4)}  ${what.padEnd(9)}  after ${time(elapsed).padStart(7)}  ${description}: ${why}`
  )
}

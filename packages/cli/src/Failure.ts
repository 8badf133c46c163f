import * as Data from "effect/Data"

export const exitCodes = { failed: 1, usage: 2, partial: 3 } as const

/** Ends the program with one line that names the cause. It never holds the token. */
export class Failure extends Data.TaggedError("Failure")<{
  readonly kind: "failed" | "usage"
  readonly message: string
}> {}

export const failed = (message: string): Failure => new Failure({ kind: "failed", message })

export const usage = (message: string): Failure => new Failure({ kind: "usage", message })

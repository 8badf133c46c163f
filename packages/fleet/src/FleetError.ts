import * as Data from "effect/Data"

/** A question could not be put to the fleet. The message names the cause, and never a password. */
export class FleetError extends Data.TaggedError("FleetError")<{
  /**
   * `Unavailable`: the broker cannot be reached or refused the command. `Unreachable`: the one instance that was asked
   * did not answer. `InvalidDetails`: the `details` of a cancel are not plain JSON, or are too large or too deep.
   */
  readonly reason: "Unavailable" | "Unreachable" | "InvalidDetails"
  readonly message: string
}> {}

import * as Schema from "effect/Schema"
import { type Codec, named } from "./internal/effect/decoding.js"

/** Why a call did not succeed, in one shape for every kind of fault. */
export interface Status {
  /** `Transaction.Call.Failed`, `Transaction.Call.TimedOut`, `Transaction.Call.Cancelled`, or a service's own code. */
  readonly code: string
  readonly level: "error"
  /** A sentence for people. */
  readonly description: string
  readonly details?: unknown
  /** The reason of a timeout or cancellation, or the tag of a failure. */
  readonly type: string
}

/** The schema of a `Status`. */
export const Status: Codec<Status> = named<Status>(
  Schema.Struct({
    code: Schema.String,
    level: Schema.Literal("error"),
    description: Schema.String,
    details: Schema.optional(Schema.Unknown),
    type: Schema.String
  }),
  "Status"
)

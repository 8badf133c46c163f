/**
 * What the endpoints of `Api` are for and what they answer, on either major of Effect.
 */
import { Answers, FleetError, Group, Listing, Stats, Summary } from "@effect-inflight/fleet"
import * as Schema from "effect/Schema"
import { type Codec, converted, either } from "./schema.js"

export const summaries = {
  transactions: "Running and stopping calls, oldest first",
  transaction: "One running, stopping or recent call, with more of its text than a list has",
  groups: "Each instance's 100 largest groups of calls, by operation or by a label",
  stats: "Each instance's counts",
  recent: "Each instance's last 100 timeouts and cancellations",
  latest: "The newest of each instance's timeouts and cancellations",
  cancel: "Cancels one call, those that match a filter, or all",
  access: "What the token allows",
  openApi: "This description"
}

export const answers: {
  readonly transactions: Codec<Answers<Listing>>
  readonly transaction: Codec<Answers<Summary | null>>
  readonly groups: Codec<Answers<ReadonlyArray<Group>>>
  readonly stats: Codec<Answers<Stats>>
  readonly recent: Codec<Answers<ReadonlyArray<Summary>>>
  readonly access: Codec<{ readonly canCancel: boolean }>
} = {
  transactions: Answers(Listing),
  transaction: Answers(Schema.NullOr(Summary)),
  groups: Answers(Schema.Array(Group)),
  stats: Answers(Stats),
  recent: Answers(Schema.Array(Summary)),
  access: Schema.Struct({ canCancel: Schema.Boolean })
}

export const FleetErrorJson: Codec<FleetError, Pick<FleetError, "_tag" | "reason" | "message">> = converted(
  Schema.TaggedStruct("FleetError", {
    reason: either(
      Schema.Literal("Unavailable"),
      either(Schema.Literal("Unreachable"), Schema.Literal("InvalidDetails"))
    ),
    message: Schema.String
  }),
  Schema.instanceOf(FleetError),
  {
    decode: ({ message, reason }) => new FleetError({ reason, message }),
    encode: ({ _tag, message, reason }) => ({ _tag, reason, message })
  }
)

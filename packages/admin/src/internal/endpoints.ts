/**
 * What the endpoints of `Api` are for and what they answer, on either major of Effect.
 */
import { type Codec, oneOf, transform } from "@effect-inflight/core/adapter"
import { Answers, FleetError, Group, Limits, Listing, Stats, Summary, Timings } from "@effect-inflight/fleet"
import * as Schema from "effect/Schema"

export const summaries = {
  transactions: "Running and stopping calls, oldest first",
  transaction: "One running, stopping or recent call, with more of its text than a list has",
  groups: "Each instance's 100 largest groups of calls, by operation or by a label",
  stats: "Each instance's counts",
  instance: "The counts of one instance: by default the one that serves the request, which needs no broker",
  recent: "Each instance's last 100 timeouts and cancellations",
  latest: "The newest of each instance's timeouts and cancellations that match a filter",
  timings: "Each operation's outcomes and times in the last minute or hour, summed over the instances",
  limits: "The limits that are in force",
  addLimit: "Adds a limit for a while, and may then cancel the calls that match it",
  removeLimit: "Removes a limit that was added",
  cancel: "Cancels one call, those that match a filter, or all",
  access: "Whose token it is, and what it allows",
  openApi: "This description"
}

export type EndpointName = keyof typeof summaries

export const answers: {
  readonly transactions: Codec<Answers<Listing>>
  readonly transaction: Codec<Answers<Summary | null>>
  readonly groups: Codec<Answers<ReadonlyArray<Group>>>
  readonly stats: Codec<Answers<Stats>>
  readonly recent: Codec<Answers<ReadonlyArray<Summary>>>
  readonly timings: Codec<Timings>
  readonly limits: Codec<Limits>
  readonly access: Codec<{ readonly canCancel: boolean; readonly name?: string | undefined }>
} = {
  transactions: Answers(Listing),
  transaction: Answers(Schema.NullOr(Summary)),
  groups: Answers(Schema.Array(Group)),
  stats: Answers(Stats),
  recent: Answers(Schema.Array(Summary)),
  timings: Timings,
  limits: Limits,
  access: Schema.Struct({ canCancel: Schema.Boolean, name: Schema.optional(Schema.String) })
}

export const FleetErrorJson: Codec<FleetError, Pick<FleetError, "_tag" | "reason" | "message">> = transform(
  Schema.TaggedStruct("FleetError", {
    reason: oneOf("Unavailable", "Unreachable", "InvalidDetails"),
    message: Schema.String
  }),
  Schema.instanceOf(FleetError),
  {
    decode: ({ message, reason }) => new FleetError({ reason, message }),
    encode: ({ _tag, message, reason }) => ({ _tag, reason, message })
  }
)

import { Durations } from "@effect-inflight/core"
import { Answers, FleetError, Listing, Stats, Summary } from "@effect-inflight/fleet"
import * as HttpApi from "@effect/platform/HttpApi"
import * as HttpApiEndpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiError from "@effect/platform/HttpApiError"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as HttpApiMiddleware from "@effect/platform/HttpApiMiddleware"
import * as HttpApiSchema from "@effect/platform/HttpApiSchema"
import * as HttpApiSecurity from "@effect/platform/HttpApiSecurity"
import * as OpenApi from "@effect/platform/OpenApi"
import * as Schema from "effect/Schema"
import { CancelRequest } from "./CancelRequest.js"
import { LabelsFromQuery } from "./internal/labels.js"

export type { CancelRequest }

/** Every endpoint needs a token. A client sends it with `HttpClientRequest.bearerToken`. */
export class Authorization extends HttpApiMiddleware.Tag<Authorization>()("@effect-inflight/admin/Authorization", {
  failure: HttpApiError.Unauthorized,
  security: { bearer: HttpApiSecurity.bearer }
}) {}

/** The body of a cancel was past 64 KiB, and nothing was cancelled. */
export class BodyTooLarge extends Schema.TaggedError<BodyTooLarge>()(
  "BodyTooLarge",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 413 })
) {}

const Unavailable: Schema.Schema<FleetError, Pick<FleetError, "_tag" | "reason" | "message">> = Schema.transform(
  Schema.TaggedStruct("FleetError", {
    reason: Schema.Literal("Unavailable", "Unreachable", "InvalidDetails"),
    message: Schema.String
  }).annotations({ identifier: "FleetError" }),
  Schema.instanceOf(FleetError),
  {
    decode: ({ message, reason }) => new FleetError({ reason, message }),
    encode: ({ _tag, message, reason }) => ({ _tag, reason, message })
  }
).annotations(HttpApiSchema.annotations({ status: 503, description: "The fleet could not be asked" }))

const Query = Schema.Struct({
  label: Schema.optional(LabelsFromQuery),
  description: Schema.optional(Schema.String.annotations({ description: "text that the description contains" })),
  olderThan: Schema.optional(Durations.FromText),
  limit: Schema.optional(
    Schema.compose(
      Schema.String.pipe(
        Schema.pattern(/^\d{1,15}$/, {
          description: "the most calls for each instance; 500 by default",
          message: () => "must be a whole number, 0 or more"
        })
      ),
      Schema.NumberFromString
    )
  )
}).annotations({ parseOptions: { onExcessProperty: "error" } })

const calls = HttpApiGroup.make("calls", { topLevel: true })
  .add(
    HttpApiEndpoint.get("transactions", "/api/transactions")
      .setUrlParams(Query)
      .addSuccess(Answers(Listing))
      .annotate(OpenApi.Summary, "Running and stopping calls, oldest first")
  )
  .add(
    HttpApiEndpoint.get("stats", "/api/stats")
      .addSuccess(Answers(Stats))
      .annotate(OpenApi.Summary, "Each instance's counts")
  )
  .add(
    HttpApiEndpoint.get("recent", "/api/recent")
      .addSuccess(Answers(Schema.Array(Summary)))
      .annotate(OpenApi.Summary, "Each instance's last 100 timeouts and cancellations")
  )
  .add(
    HttpApiEndpoint.post("cancel", "/api/cancel")
      .setPayload(CancelRequest)
      .addSuccess(Schema.Struct({ cancelled: Schema.Int, unreachable: Schema.Array(Schema.String) }))
      .addError(HttpApiError.Forbidden)
      .addError(BodyTooLarge)
      .annotate(OpenApi.Summary, "Cancels one call, those that match a filter, or all")
  )
  .add(
    HttpApiEndpoint.get("access", "/api/access")
      .addSuccess(Schema.Struct({ canCancel: Schema.Boolean }))
      .annotate(OpenApi.Summary, "What the token allows")
  )
  .add(
    HttpApiEndpoint.get("openApi", "/api/openapi.json")
      .addSuccess(Schema.Object)
      .annotate(OpenApi.Summary, "This description")
  )
  .addError(Unavailable)
  .middleware(Authorization)

/** The JSON API, for `HttpApiClient`. Its paths start below the prefix, so the client's `baseUrl` ends with that. */
export const Api = HttpApi.make("inflight").add(calls).annotate(OpenApi.Title, "effect-inflight admin")

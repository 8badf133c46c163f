import { type FleetError, LimitRemoved } from "@effect-inflight/fleet"
import * as HttpApi from "@effect/platform/HttpApi"
import * as HttpApiEndpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiError from "@effect/platform/HttpApiError"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as HttpApiMiddleware from "@effect/platform/HttpApiMiddleware"
import * as HttpApiSchema from "@effect/platform/HttpApiSchema"
import * as HttpApiSecurity from "@effect/platform/HttpApiSecurity"
import * as OpenApi from "@effect/platform/OpenApi"
import * as Schema from "effect/Schema"
import { CancelRequest, CancelResult } from "./CancelRequest.js"
import { answers, type EndpointName, FleetErrorJson, summaries } from "./internal/endpoints.js"
import {
  CallQuery,
  GroupsQuery,
  InstanceQuery,
  LatestQuery,
  ListQuery,
  RemovalQuery,
  TimingsQuery
} from "./internal/query.js"
import { LimitRequest, LimitResult } from "./LimitRequest.js"

export type { CancelRequest, LimitRequest }

/** Every endpoint needs a token. A client sends it with `HttpClientRequest.bearerToken`. */
export class Authorization extends HttpApiMiddleware.Tag<Authorization>()("@effect-inflight/admin/Authorization", {
  failure: HttpApiError.Unauthorized,
  security: { bearer: HttpApiSecurity.bearer }
}) {}

/** The body was past 64 KiB, and nothing was changed. */
export class BodyTooLarge extends Schema.TaggedError<BodyTooLarge>()(
  "BodyTooLarge",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 413 })
) {}

const Unavailable: Schema.Schema<
  FleetError,
  Pick<FleetError, "_tag" | "reason" | "message">
> = FleetErrorJson.annotations(HttpApiSchema.annotations({ status: 503, description: "The fleet could not be asked" }))

const get = <const Name extends EndpointName>(name: Name, path: `/${string}`) =>
  HttpApiEndpoint.get(name, path).annotate(OpenApi.Summary, summaries[name])

// Without this a client would drop a condition that it does not know, and send a wider filter.
const strict = { parseOptions: { onExcessProperty: "error" } } as const

const calls = HttpApiGroup.make("calls", { topLevel: true })
  .add(
    get("transactions", "/api/transactions")
      .setUrlParams(ListQuery.annotations(strict))
      .addSuccess(answers.transactions)
  )
  .add(get("transaction", "/api/transaction").setUrlParams(CallQuery).addSuccess(answers.transaction))
  .add(get("groups", "/api/groups").setUrlParams(GroupsQuery.annotations(strict)).addSuccess(answers.groups))
  .add(get("stats", "/api/stats").addSuccess(answers.stats))
  .add(get("recent", "/api/recent").addSuccess(answers.recent))
  .add(get("latest", "/api/latest").setUrlParams(LatestQuery.annotations(strict)).addSuccess(answers.recent))
  .add(
    HttpApiEndpoint.post("cancel", "/api/cancel")
      .setPayload(CancelRequest.annotations(strict))
      .addSuccess(CancelResult)
      .addError(HttpApiError.Forbidden)
      .addError(BodyTooLarge)
      .annotate(OpenApi.Summary, summaries.cancel)
  )
  .add(get("instance", "/api/instance").setUrlParams(InstanceQuery.annotations(strict)).addSuccess(answers.stats))
  .add(get("timings", "/api/timings").setUrlParams(TimingsQuery.annotations(strict)).addSuccess(answers.timings))
  .add(get("limits", "/api/limits").setUrlParams(InstanceQuery.annotations(strict)).addSuccess(answers.limits))
  .add(
    HttpApiEndpoint.post("addLimit", "/api/limits")
      .setPayload(LimitRequest.annotations(strict))
      .addSuccess(LimitResult)
      .addError(HttpApiError.Forbidden)
      .addError(BodyTooLarge)
      .annotate(OpenApi.Summary, summaries.addLimit)
  )
  .add(
    HttpApiEndpoint.del("removeLimit", "/api/limits/:id")
      .setPath(Schema.Struct({ id: Schema.String }))
      .setUrlParams(RemovalQuery.annotations(strict))
      .addSuccess(LimitRemoved)
      .addError(HttpApiError.Forbidden)
      .annotate(OpenApi.Summary, summaries.removeLimit)
  )
  .add(get("access", "/api/access").addSuccess(answers.access))
  .add(get("openApi", "/api/openapi.json").addSuccess(Schema.Object))
  .addError(Unavailable)
  .middleware(Authorization)

/**
 * The JSON API, for `HttpApiClient`. Its paths start below the prefix, so the client's `baseUrl` ends with that.
 *
 * @example
 * ```ts
 * import { Admin } from "@effect-inflight/admin"
 * import { HttpApiClient, HttpClient, HttpClientRequest } from "@effect/platform"
 * import { Config, Effect } from "effect"
 *
 * export const slowest = Effect.gen(function* () {
 *   const client = yield* HttpApiClient.make(Admin.Api, {
 *     baseUrl: "http://localhost:3000/inflight",
 *     transformClient: HttpClient.mapRequest(HttpClientRequest.bearerToken(yield* Config.redacted("ADMIN_TOKEN")))
 *   })
 *   const { timings } = yield* client.timings({ urlParams: { window: "hour" } })
 *   return timings[0]
 * })
 * ```
 */
export const Api = HttpApi.make("inflight").add(calls).annotate(OpenApi.Title, "effect-inflight admin")

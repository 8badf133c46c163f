import { LimitRemoved } from "@effect-inflight/fleet"
import * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiError from "effect/http-api/HttpApiError"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import * as HttpApiMiddleware from "effect/http-api/HttpApiMiddleware"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as HttpApiSecurity from "effect/http-api/HttpApiSecurity"
import * as OpenApi from "effect/http-api/OpenApi"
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
export class Authorization extends HttpApiMiddleware.Service<Authorization>()("@effect-inflight/admin/Authorization", {
  error: HttpApiError.Unauthorized,
  security: { bearer: HttpApiSecurity.bearer }
}) {}

/** The body was past 64 KiB, and nothing was changed. */
export class BodyTooLarge extends Schema.TaggedError<BodyTooLarge>()(
  "BodyTooLarge",
  { message: Schema.String },
  { httpApiStatus: 413 }
) {}

// It has the tag of Effect 3's error, so that a client on either major can ask a server on the other.
const BadRequest = Schema.TaggedStruct("HttpApiDecodeError", {
  issues: Schema.Array(Schema.Unknown),
  message: Schema.String
}).pipe(HttpApiSchema.status(400))

const error = [BadRequest, FleetErrorJson.pipe(HttpApiSchema.status(503))] as const

const get = <const Name extends EndpointName, Success extends Schema.Top, Query extends Schema.Top = never>(
  name: Name,
  path: `/api/${string}`,
  schemas: { readonly success: Success; readonly query?: Query }
) => HttpApiEndpoint.get(name, path, { ...schemas, error }).annotate(OpenApi.Summary, summaries[name])

// Without this a client would drop a condition that it does not know, and send a wider filter.
const strict = { onExcessProperty: "error" } as const

const calls = HttpApiGroup.make("calls", { topLevel: true })
  .add(
    get("transactions", "/api/transactions", { query: ListQuery, success: answers.transactions }),
    get("transaction", "/api/transaction", { query: CallQuery, success: answers.transaction }),
    get("groups", "/api/groups", { query: GroupsQuery, success: answers.groups }),
    get("stats", "/api/stats", { success: answers.stats }),
    get("recent", "/api/recent", { success: answers.recent }),
    get("latest", "/api/latest", { query: LatestQuery, success: answers.recent }),
    HttpApiEndpoint.post("cancel", "/api/cancel", {
      payload: CancelRequest,
      success: CancelResult,
      error: [...error, HttpApiError.Forbidden, BodyTooLarge]
    }).annotate(OpenApi.Summary, summaries.cancel),
    get("instance", "/api/instance", { query: InstanceQuery, success: answers.stats }),
    get("timings", "/api/timings", { query: TimingsQuery, success: answers.timings }),
    get("limits", "/api/limits", { query: InstanceQuery, success: answers.limits }),
    HttpApiEndpoint.post("addLimit", "/api/limits", {
      payload: LimitRequest,
      success: LimitResult,
      error: [...error, HttpApiError.Forbidden, BodyTooLarge]
    }).annotate(OpenApi.Summary, summaries.addLimit),
    HttpApiEndpoint.delete("removeLimit", "/api/limits/:id", {
      params: { id: Schema.String },
      query: RemovalQuery,
      success: LimitRemoved,
      error: [...error, HttpApiError.Forbidden]
    }).annotate(OpenApi.Summary, summaries.removeLimit),
    get("access", "/api/access", { success: answers.access }),
    get("openApi", "/api/openapi.json", { success: Schema.JsonObject })
  )
  .middleware(Authorization)
  .annotate(HttpApi.QueryParseOptions, strict)
  .annotate(HttpApi.PayloadParseOptions, strict)

/**
 * The JSON API, for `HttpApiClient`. Its paths start below the prefix, so the client's `baseUrl` ends with that.
 *
 * @example
 * ```ts
 * import { Admin } from "@effect-inflight/admin/v4"
 * import { Config, Effect } from "effect"
 * import { HttpClient, HttpClientRequest } from "effect/http"
 * import { HttpApiClient } from "effect/http-api"
 *
 * export const slowest = Effect.gen(function* () {
 *   const client = yield* HttpApiClient.make(Admin.Api, {
 *     baseUrl: "http://localhost:3000/inflight",
 *     transformClient: HttpClient.mapRequest(HttpClientRequest.bearerToken(yield* Config.Redacted("ADMIN_TOKEN")))
 *   })
 *   const { timings } = yield* client.timings({ query: { window: "hour" } })
 *   return timings[0]
 * })
 * ```
 */
export const Api = HttpApi.make("inflight").add(calls).annotate(OpenApi.Title, "effect-inflight admin")

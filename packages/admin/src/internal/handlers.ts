import { Fleet } from "@effect-inflight/fleet"
import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import { Forbidden, HttpApiDecodeError, Unauthorized } from "@effect/platform/HttpApiError"
import type * as HttpApp from "@effect/platform/HttpApp"
import type { RouteNotFound } from "@effect/platform/HttpServerError"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as OpenApi from "@effect/platform/OpenApi"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type { Scope } from "effect/Scope"
import { Api, Authorization } from "../Api.js"
import { CancelRequest } from "../CancelRequest.js"
import { readJson, refuse } from "./body.js"
import { cancel } from "./cancel.js"
import type { AccessOf } from "./tokens.js"

// The platform's own message prints the whole schema. This one is a line for each field that is wrong.
const inPlainWords = (error: HttpApiDecodeError): HttpApiDecodeError => {
  const issues = error.issues.filter(({ message }) => !message.startsWith("Expected undefined"))
  const lines = issues.map(({ message, path }) => `${path.map(String).join(".") || "The body"}: ${message}`)
  return new HttpApiDecodeError({ issues, message: lines.join("\n") || error.message })
}

/** The app that answers `Api`, for URLs from which the prefix has been cut. */
export const makeApiApp = (
  accessOf: AccessOf,
  prefix: string
): Effect.Effect<HttpApp.Default<RouteNotFound>, never, Fleet | Scope> =>
  Effect.gen(function* () {
    const fleet = yield* Fleet
    const description = { ...OpenApi.fromApi(Api), servers: [{ url: prefix || "/" }] }

    const handlers = HttpApiBuilder.group(Api, "calls", (calls) =>
      calls
        .handle("transactions", ({ urlParams: { label, limit, ...filter } }) =>
          fleet.list({ ...filter, labels: label }, { limit })
        )
        .handle("stats", () => fleet.stats)
        .handle("recent", () => fleet.recent)
        .handleRaw("cancel", ({ request }) =>
          Effect.gen(function* () {
            if (accessOf(request) !== "cancel") return yield* new Forbidden()
            if (request.url.includes("?")) return yield* refuse("A cancel takes no query: put the filter in the body")
            const decoded = Schema.decodeUnknown(CancelRequest)(yield* readJson(request))
            return yield* cancel(
              fleet,
              yield* Effect.catchAll(decoded, (error) => HttpApiDecodeError.refailParseError(error))
            )
          })
        )
        .handle("access", ({ request }) => Effect.succeed({ canCancel: accessOf(request) === "cancel" }))
        .handle("openApi", () => Effect.succeed(description))
    )
    // The platform's reader of bearer tokens does not look at the scheme, so `accessOf` reads the header itself.
    const authorization = Layer.succeed(Authorization, {
      bearer: () =>
        Effect.flatMap(HttpServerRequest, (request) =>
          accessOf(request) === "none" ? new Unauthorized() : Effect.void
        )
    })
    const plainErrors = HttpApiBuilder.middleware(
      (app: HttpApp.Default<unknown>) =>
        Effect.mapError(app, (error) =>
          error instanceof HttpApiDecodeError ? inPlainWords(error) : error
        ) as HttpApp.Default
    )

    // Fresh, or the routes would land in the router of the user's own `HttpApi`.
    const context = yield* Layer.mergeAll(
      HttpApiBuilder.api(Api).pipe(Layer.provide(handlers), Layer.provide(authorization)),
      plainErrors,
      HttpApiBuilder.Router.Live,
      HttpApiBuilder.Middleware.layer
    ).pipe(Layer.fresh, Layer.build)
    // Its type hides that it fails for an unknown route, and asks for the services of file uploads, which it never uses.
    return (yield* Effect.provide(HttpApiBuilder.httpApp, context)) as HttpApp.Default<RouteNotFound>
  })

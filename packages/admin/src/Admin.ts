import type { Fleet } from "@effect-inflight/fleet"
import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpMiddleware from "@effect/platform/HttpMiddleware"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import type { Redacted } from "effect/Redacted"
import type { Scope } from "effect/Scope"
import { makeApiApp } from "./internal/handlers.js"
import { makePage, protect } from "./internal/page.js"
import { below, readPrefix } from "./internal/prefix.js"
import { readTokens } from "./internal/tokens.js"

export { Api, Authorization, BodyTooLarge, type CancelRequest } from "./Api.js"

/** A token has at least 16 characters, all of them visible ASCII, and is sent as `Authorization: Bearer`. */
export interface Options {
  /** Lists and cancels. */
  readonly token: Redacted
  /** Only lists. */
  readonly readToken?: Redacted | undefined
  /** The path of the page, with the API below it. The default is `"/inflight"`. */
  readonly prefix?: string | undefined
}

/**
 * The page and its API. The app matches the full path, so mount it with `includePrefix: true`, or serve it on a port of
 * its own. Keep it outside the tracking middleware, or in its `skip`: otherwise overload locks the operator out. A bad
 * option is an `IllegalArgumentException` defect.
 */
export const make = (options: Options): Effect.Effect<HttpApp.Default, never, Fleet | Scope> =>
  Effect.gen(function* () {
    const prefix = readPrefix(options.prefix ?? "/inflight")
    const api = yield* makeApiApp(readTokens(options.token, options.readToken), prefix)
    const page = makePage()
    const hint = `Not found. The admin page is at ${prefix}/, and its app must be mounted there with includePrefix: true.`
    const notFound = HttpServerResponse.text(hint, { status: 404 })

    const route = (request: HttpServerRequest): HttpApp.Default => {
      const target = below(prefix, request.url)
      if (target === undefined) return notFound
      if (target.path === "/") return request.method === "GET" || request.method === "HEAD" ? page : notFound
      return api.pipe(
        Effect.provideService(HttpServerRequest, request.modify({ url: target.path + target.search })),
        Effect.catchTag("RouteNotFound", () => notFound),
        // An open page asks four times a second, which would bury the rest of an access log.
        Effect.tap(({ status }) =>
          request.method === "GET" && status === 200 ? HttpMiddleware.withLoggerDisabled(Effect.void) : Effect.void
        )
      )
    }
    return Effect.map(Effect.flatMap(HttpServerRequest, route), protect)
  })

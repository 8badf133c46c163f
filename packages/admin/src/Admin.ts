import { Fleet } from "@effect-inflight/fleet"
import * as HttpMiddleware from "@effect/platform/HttpMiddleware"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { App } from "./internal/host.js"
import { makePage, protect } from "./internal/page.js"
import { below, readPrefix } from "./internal/prefix.js"
import { makeRouter } from "./internal/routes.js"
import { readTokens } from "./internal/tokens.js"
import type { Options } from "./Options.js"

export { Api, Authorization, BodyTooLarge, type CancelRequest, type LimitRequest } from "./Api.js"
export type { NamedToken, Options } from "./Options.js"

const json = (
  body: unknown,
  options?: { readonly status: number; readonly headers?: Readonly<Record<string, string>> | undefined }
): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.text(JSON.stringify(body), { ...options, contentType: "application/json" })

/**
 * The page and its API. The app matches the full path, so mount it with `includePrefix: true`, or serve it on a port of
 * its own. Keep it outside the tracking middleware, or in its `skip`: otherwise overload or a limit locks the operator out. A bad
 * option is a defect that names it.
 *
 * @example
 * ```ts
 * import { Admin } from "@effect-inflight/admin/v4"
 * import { Config, Effect } from "effect"
 * import { HttpRouter } from "effect/http"
 *
 * export const adminRoutes = HttpRouter.use((router) =>
 *   Effect.gen(function* () {
 *     const admin = yield* Admin.make({ token: yield* Config.Redacted("ADMIN_TOKEN") })
 *     yield* router.add("*", "/inflight/*", admin)
 *   })
 * )
 * ```
 */
export const make = (options: Options): Effect.Effect<App, never, Fleet | Scope> =>
  Effect.gen(function* () {
    const prefix = readPrefix(options.prefix ?? "/inflight")
    const authorize = readTokens(options)
    const handlerFor = makeRouter(yield* Fleet)
    const page = makePage()
    const hint = `Not found. The admin page is at ${prefix}/, and its app must be mounted there with includePrefix: true.`
    const notFound = HttpServerResponse.text(hint, { status: 404 })

    const answer = (request: HttpServerRequest): App => {
      const target = below(prefix, request.url)
      if (target === undefined) return Effect.succeed(notFound)
      const method = request.method === "HEAD" ? "GET" : request.method
      const handler = handlerFor(method, target.path)
      if (handler === undefined) return Effect.succeed(method === "GET" && target.path === "/" ? page : notFound)
      return authorize(request.headers.authorization).pipe(
        Effect.flatMap((access) => handler({ ...target, request, access })),
        // An open page asks several times a second, which would bury the rest of an access log.
        Effect.tap(() => (method === "GET" ? HttpMiddleware.withLoggerDisabled(Effect.void) : Effect.void)),
        Effect.match({ onSuccess: (value) => json(value), onFailure: ({ body, ...head }) => json(body, head) })
      )
    }
    return Effect.map(Effect.flatMap(HttpServerRequest, answer), protect)
  })

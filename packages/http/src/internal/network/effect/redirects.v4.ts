/**
 * Keeps fetch from following redirects, which the other transports never do. It would turn a POST into a GET.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { RequestInit } from "effect/http/FetchHttpClient"
import type { Halves } from "../../client/effect/clients.js"

/** The options of fetch are joined inside the context that the transport's layer has merged, as on Effect 3. */
export const withoutRedirects =
  (postprocess: Halves["postprocess"]): Halves["postprocess"] =>
  (request) =>
    Effect.contextWith((outer: Context.Context<never>) =>
      postprocess(
        Effect.withFiber((fiber) => {
          if (fiber.context === outer) return request
          const init = Context.getOrUndefined(fiber.context, RequestInit)
          fiber.setContext(Context.add(fiber.context, RequestInit, { ...init, redirect: "manual" }))
          return request
        })
      )
    )

/**
 * Keeps fetch from following redirects, which the other transports never do. It would turn a POST into a GET.
 */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import type { Halves } from "../../client/effect/clients.js"

/**
 * A `RequestInit` provided from here would replace the one that the transport's layer holds, dispatcher and all. But the
 * layer runs the request's effect inside the context that it has merged, and there the two can be joined. A wrapper that
 * runs that effect earlier leaves the context unmerged, and so unchanged.
 */
export const withoutRedirects =
  (postprocess: Halves["postprocess"]): Halves["postprocess"] =>
  (request) =>
    Effect.contextWithEffect((outer: Context.Context<never>) => {
      const join = FiberRef.update(FiberRef.currentContext, (merged) => {
        if (merged === outer) return merged
        const init = Context.getOrElse(merged, FetchHttpClient.RequestInit, () => ({}))
        return Context.add(merged, FetchHttpClient.RequestInit, { ...init, redirect: "manual" })
      })
      return postprocess(Effect.zipRight(join, request))
    })

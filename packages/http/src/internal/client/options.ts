import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import type { RequestOptions } from "../../RequestOptions.js"
import { describe } from "../description.js"
import { Ambient, checkTransfer, merge } from "../options.js"
import { reference } from "./effect/environment.js"

/** The options of `TrackedClient.layer`. They still hold for a request that something on top of it tracks. */
export const LayerDefaults = reference<RequestOptions>("@effect-inflight/http/LayerDefaults", {})

const operationOf = ({ method, url }: HttpClientRequest): string =>
  URL.canParse(url) ? `${method} ${new URL(url).host}`.trimEnd() : method

/** The options of a request's call. Those of `withOptions` come between the client's and the request's own. */
export const optionsFor = (
  request: HttpClientRequest,
  defaults: RequestOptions,
  own?: RequestOptions
): Effect.Effect<RequestOptions> =>
  Effect.flatMap(Ambient, (ambient) => {
    const names = { description: describe(request.method, request.url), operation: operationOf(request), request }
    const options = merge(names, defaults, ambient, own)
    return Effect.as(checkTransfer(options), options)
  })

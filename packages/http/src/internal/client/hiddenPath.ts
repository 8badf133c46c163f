/**
 * An `HttpApiClient` may hide parts of a path from the errors about a response. Effect knows that response by its
 * identity, so the ones that we put in its place must carry a request that is redacted already.
 */
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import { publicUrl } from "../description.js"
import { redactOutgoing } from "../redaction.js"

const redactedRequests = new WeakMap<HttpClientResponse, HttpClientRequest.HttpClientRequest>()

/** To run where the request was sent, since only there is it known what to hide. */
export const noteHiddenPath = (response: HttpClientResponse): Effect.Effect<void> =>
  Effect.map(Effect.context<never>(), (context) => {
    const url = publicUrl(response.request.url)
    const shown = redactOutgoing(url, context)
    if (shown !== url) redactedRequests.set(response, HttpClientRequest.setUrl(response.request, shown))
  })

export const redactedRequestOf = (response: HttpClientResponse): HttpClientRequest.HttpClientRequest | undefined =>
  redactedRequests.get(response)

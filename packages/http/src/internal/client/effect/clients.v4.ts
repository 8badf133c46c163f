/**
 * On Effect 4 a client's halves are public, and `withScope` keeps its hold on a request that is copied.
 */
import * as Effect from "effect/Effect"
import type { HttpClient } from "effect/http/HttpClient"
import type { HttpClientRequest } from "effect/http/HttpClientRequest"
import type { HttpClientResponse } from "effect/http/HttpClientResponse"
import type { Scope } from "effect/Scope"

/** The two halves of a client: what rewrites a request, such as a base URL, and what sends the result. */
export type Halves = Pick<HttpClient, "preprocess" | "postprocess">

export const halvesOf = (client: HttpClient): Halves => client

export const keepScope = (_: HttpClientRequest, copy: HttpClientRequest): HttpClientRequest => copy

export const holdIn: (scope: Scope, response: HttpClientResponse) => Effect.Effect<void> = () => Effect.void

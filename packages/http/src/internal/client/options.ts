import { Durations } from "@effect-inflight/core"
import { illegal, reference } from "@effect-inflight/core/adapter"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { RequestOptions } from "../../RequestOptions.js"
import { hostOf, publicUrl } from "../description.js"
import { redactOutgoing } from "../redaction.js"

/** The options that `TrackedClient.withOptions` has put around the running effect. */
export const Ambient = reference<RequestOptions>("@effect-inflight/http/Ambient", {})

/** The options of `TrackedClient.layer`. They still hold for a request that something on top of it tracks. */
export const LayerDefaults = reference<RequestOptions>("@effect-inflight/http/LayerDefaults", {})

/** Later options win, except where they are `undefined`. Labels add up. */
export const merge = (...layers: ReadonlyArray<RequestOptions | undefined>): RequestOptions => {
  const merged: Record<string, unknown> = {}
  for (const layer of layers) {
    for (const [key, value] of Object.entries(layer ?? {})) {
      if (value !== undefined)
        merged[key] = key === "labels" ? { ...(merged.labels as object), ...layer?.labels } : value
    }
  }
  return merged
}

/** Checks the options that core does not know. */
export const checkTransfer = ({ deadlineHeader, hostLabel, maxBodySize }: RequestOptions): Effect.Effect<void> => {
  if (maxBodySize !== undefined && (typeof maxBodySize === "string" || !(maxBodySize >= 0))) {
    return Effect.die(illegal(`maxBodySize is ${String(maxBodySize)}, but must be a number of bytes, zero or more`))
  }
  if (![undefined, "connect", "grpc", false].includes(deadlineHeader)) {
    return Effect.die(
      illegal(`deadlineHeader is ${JSON.stringify(deadlineHeader)}, but must be "connect", "grpc" or false`)
    )
  }
  if (hostLabel !== undefined && (typeof hostLabel !== "string" || hostLabel === "")) {
    return Effect.die(illegal(`hostLabel is ${JSON.stringify(hostLabel)}, but must be the name of a label`))
  }
  return Effect.void
}

/** Checks options that are given once for many calls, so that a bad one fails at start-up. */
export const checkDefaults = (options: RequestOptions): Effect.Effect<void> =>
  Effect.all(
    [
      Durations.validate("timeout", options.timeout ?? 0),
      Durations.validate("idleTimeout", options.idleTimeout ?? 0),
      checkTransfer(options)
    ],
    { discard: true }
  )

/** A label that the options give by themselves wins. */
export const withHostLabel = (options: RequestOptions, host: string | undefined): RequestOptions =>
  options.hostLabel === undefined || host === undefined
    ? options
    : { ...options, labels: { [options.hostLabel]: host, ...options.labels } }

/** The options of a request's call. Those of `withOptions` come between the client's and the request's own. */
export const optionsFor = (
  request: HttpClientRequest,
  defaults: RequestOptions,
  own?: RequestOptions
): Effect.Effect<RequestOptions> =>
  Effect.flatMap(Effect.context<never>(), (context) => {
    const { method, url } = request
    const host = hostOf(url)
    const operation = host === undefined ? method : `${method} ${host}`
    const description = `${method} ${redactOutgoing(publicUrl(url), context)}`
    const options = merge({ description, operation, request }, defaults, Context.get(context, Ambient), own)
    return Effect.as(checkTransfer(options), withHostLabel(options, host))
  })

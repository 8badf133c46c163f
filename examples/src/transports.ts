// Each transport with its own time limits lifted, so that the call's deadline is the only one.
import { FetchHttpClient, type HttpClient } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { Agent } from "undici"

const noLimits = { headersTimeout: 0, bodyTimeout: 0 }

const patientAgent = Effect.acquireRelease(
  // The interceptor is for layerUndici, which puts a limit of one hour for the headers on each request.
  Effect.sync(() =>
    new Agent({ connectTimeout: 0 }).compose(
      (dispatch) => (options, handler) => dispatch({ ...options, ...noLimits }, handler)
    )
  ),
  (agent) => Effect.promise(() => agent.destroy())
)

export const patientFetch: Layer.Layer<HttpClient.HttpClient> = FetchHttpClient.layer.pipe(
  Layer.provide(
    Layer.scoped(
      FetchHttpClient.RequestInit,
      Effect.map(patientAgent, (dispatcher) => ({ dispatcher }) as RequestInit)
    )
  )
)

export const patientUndici: Layer.Layer<HttpClient.HttpClient> = NodeHttpClient.layerUndiciWithoutDispatcher.pipe(
  Layer.provide(Layer.scoped(NodeHttpClient.Dispatcher, patientAgent))
)

// node:http has no limits of its own.
export const patientNode: Layer.Layer<HttpClient.HttpClient> = NodeHttpClient.layer

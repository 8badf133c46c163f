import { FetchHttpClient, type HttpClient } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import type { Layer } from "effect"
import { major } from "./major.js"

// The undici that comes with Effect 4 does not load on Node 20.
const hasUndici = major === 3 || parseInt(process.versions.node) >= 22

export const transports: Record<string, Layer.Layer<HttpClient.HttpClient>> = {
  fetch: FetchHttpClient.layer,
  node: NodeHttpClient.layer,
  ...(hasUndici && { undici: NodeHttpClient.layerUndici })
}

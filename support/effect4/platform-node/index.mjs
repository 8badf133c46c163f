// @effect/platform-node for Effect 4, with the names of Effect 3 added, for the tests.
import * as V4 from "@effect/platform-node"

export * from "@effect/platform-node"

export const NodeHttpClient = { ...V4.NodeHttpClient, layer: V4.NodeHttpClient.layerNodeHttp }

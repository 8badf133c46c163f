/**
 * HTTP requests, incoming and outgoing, as tracked calls.
 *
 * @packageDocumentation
 */
export { Envelope } from "./Envelope.js"
export { FailedResponse } from "./FailedResponse.js"
export * as HttpErrors from "./HttpErrors.js"
export { NetworkService } from "./NetworkService.js"
export { RemoteError } from "@effect-inflight/core"
export type { RequestOptions } from "./RequestOptions.js"
export * as TrackedClient from "./TrackedClient.js"
export * as TrackedServer from "./TrackedServer.js"

/**
 * The requests and handlers of Effect's RPC as tracked calls.
 *
 * @packageDocumentation
 */
export * as TrackedRpc from "./TrackedRpc.js"

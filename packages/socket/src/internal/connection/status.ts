import * as Predicate from "effect/Predicate"
import type { ConnectionStatus } from "../../ConnectionStatus.js"

/** The last `readyState` of a WebSocket. */
const CLOSED = 3

const textAt = (value: unknown, key: string): string | undefined =>
  Predicate.hasProperty(value, key) && Predicate.isString(value[key]) ? value[key] : undefined

// An error is named by its code or kind, because its message may quote a URL with a token in it, or a reply.
const nameOf = (error: unknown): string => {
  const refusal = /^Unexpected server response: (\d+)$/.exec(textAt(error, "message") ?? "")
  if (refusal !== null) return `HTTP status ${refusal[1]}`
  return textAt(error, "code") ?? textAt(error, "_tag") ?? textAt(error, "name") ?? "an unknown error"
}

export const closed = (code: number, reason: string = ""): ConnectionStatus => ({
  _tag: "Closed",
  description: `The connection closed with code ${code}`,
  code,
  reason
})

export const failed = (cause: unknown): ConnectionStatus => {
  // A WebSocket reports an event, which holds the whole socket beside the error.
  const error = !(cause instanceof Error) && Predicate.hasProperty(cause, "error") ? cause.error : cause
  return { _tag: "Failed", description: `The connection failed with ${nameOf(error)}`, error }
}

/** Node 24's own WebSocket reports a cut as an empty error, once it is closed. An error of `ws` comes before the close. */
export const readFailed = (cause: unknown): ConnectionStatus => {
  const target = Predicate.hasProperty(cause, "target") ? cause.target : undefined
  return Predicate.hasProperty(target, "readyState") && target.readyState === CLOSED ? closed(1006) : failed(cause)
}

export const notOpened: ConnectionStatus = {
  _tag: "Unresponsive",
  description: "The connection did not open within the socket's openTimeout"
}

export const handshakeFailed = (error: unknown): ConnectionStatus => ({
  _tag: "HandshakeFailed",
  description: `onConnect failed with ${nameOf(error)}`,
  error
})

export const handshakeHung = (millis: number): ConnectionStatus => ({
  _tag: "Unresponsive",
  description: `onConnect has no timeout, and did not finish within ${millis} ms (keepAlive)`
})

export const silent = (millis: number): ConnectionStatus => ({
  _tag: "Unresponsive",
  description: `The peer did not answer a ping within ${millis} ms (keepAlive)`
})

export const notReading: ConnectionStatus = {
  _tag: "Unresponsive",
  description: "The peer sends requests, but does not read the answers"
}

export const tooLarge = (maxSize: number): ConnectionStatus => ({
  _tag: "MessageTooLarge",
  description: `The peer sent a message of more than ${maxSize} bytes (maxMessageSize)`
})

export const tooHeavy = (maxWeight: number): ConnectionStatus => ({
  _tag: "MessageTooLarge",
  description: `The peer sent a message that would take more than ${maxWeight} bytes once parsed (maxMessageSize)`
})

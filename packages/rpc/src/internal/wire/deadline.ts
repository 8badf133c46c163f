/**
 * The time left, as a header of the RPC message.
 */
import * as Duration from "effect/Duration"

// A server merges the headers of the HTTP request into those of each message. Under a name that HTTP clients also send,
// their limit for the response's headers would end a stream, and one caller's limit would end a whole batch.
const HEADER = "inflight-timeout-ms"

type Headers = Readonly<Record<string, string | undefined>>

/** In milliseconds. It throws for a malformed value. */
export const read = (headers: Headers): number | undefined => {
  const value = headers[HEADER]
  if (value === undefined) return undefined
  if (!/^\d+$/.test(value)) throw new RangeError(`The header ${HEADER} must be a whole number of milliseconds`)
  return Number(value)
}

/** Adds the time left, unless the headers already allow less. */
export const write = (headers: Headers, remaining: Duration.Duration): Headers => {
  if (!Duration.isFinite(remaining)) return headers
  // Rounded up, so that the server's timeout does not overtake the caller's own.
  const millis = Math.min(Math.ceil(Duration.toMillis(remaining)), read(headers) ?? Infinity, Number.MAX_SAFE_INTEGER)
  return { ...headers, [HEADER]: String(millis) }
}

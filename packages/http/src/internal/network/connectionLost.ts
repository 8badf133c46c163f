import type { HttpClientError } from "@effect/platform/HttpClientError"
import { faultOf } from "../client/effect/errors.js"
import { systemError } from "../client/fault.js"

const lost = new Set([
  ...["ECONNABORTED", "ECONNREFUSED", "ECONNRESET", "EPIPE", "ETIMEDOUT", "ENOTFOUND", "EAI_AGAIN"],
  ...["EHOSTDOWN", "EHOSTUNREACH", "ENETDOWN", "ENETRESET", "ENETUNREACH"],
  ...["ERR_STREAM_PREMATURE_CLOSE", "ERR_SOCKET_CONNECTION_TIMEOUT", "ERR_HTTP2_SESSION_ERROR"],
  ...["UND_ERR_SOCKET", "UND_ERR_CONNECT_TIMEOUT", "UND_ERR_RES_CONTENT_LENGTH_MISMATCH"],
  // Bun's.
  ...["ConnectionClosed", "ConnectionRefused", "FailedToOpenSocket"]
])

/** undici gives this one no code when the connection closes in the middle of a chunked body. */
const isEarlyEnd = (error: unknown): boolean =>
  error instanceof Error && (error.message.includes("Invalid EOF state") || isEarlyEnd(error.cause))

/**
 * Whether an exchange failed because of its connection. The transports report a header that they refuse to send, and a
 * reply that they cannot parse or decompress, in the same way, so only the code tells.
 */
export const isConnectionLost = (error: HttpClientError): boolean => {
  const { cause, reason } = faultOf(error)
  if (reason !== "Transport" && reason !== "Decode") return false
  if (isEarlyEnd(cause)) return true
  const code = systemError(cause)?.code
  if (code !== undefined) return lost.has(code)
  // A transport of the user's own may have no codes. The others lack one only for what they refuse or cannot parse.
  return reason === "Transport" && !(cause instanceof Error && /^(TypeError|HTTPParserError)$/.test(cause.name))
}

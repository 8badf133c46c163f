/**
 * Lets an answer reach a client that is still sending its request.
 */
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import { deferDestroy, deferEnd, discardBody, type NodeRequest, requestOf, responseOf } from "./native.js"

/** The longest that we go on reading a body that nobody wants, in milliseconds. */
const LINGER = 5000

/** The Node request, if it has a body. HTTP/2 can end one stream early, and needs none of this. */
const uploadOf = (request: HttpServerRequest): NodeRequest | undefined => {
  const { headers } = request
  if (headers["transfer-encoding"] === undefined && (headers["content-length"] ?? "0") === "0") return undefined
  const source = requestOf(request)
  return source?.httpVersionMajor === 1 ? source : undefined
}

/**
 * A read of the body that is interrupted destroys the request, and with it the socket that our answer needs. This puts
 * that off until the returned function is told whether there is such an answer.
 */
export const holdUpload = (request: HttpServerRequest): ((answering: boolean) => void) | undefined => {
  const upload = uploadOf(request)
  if (upload === undefined) return undefined
  const release = deferDestroy(upload)
  // Work that outlives its `cleanupGrace` may let go of the body later still, so an answer keeps the hold for good.
  return (answering) => (answering ? undefined : release())
}

const lingering = new WeakSet<NodeRequest>()

/**
 * Closing a socket with unread data resets it, and the client then loses the answer. So the answer is written at once,
 * but ends, which may close the socket, only when the rest of the upload has been thrown away.
 */
export const lingerAfterAnswer = (request: HttpServerRequest): void => {
  const upload = uploadOf(request)
  const response = responseOf(request)
  if (upload === undefined || response === undefined || lingering.has(upload)) return
  lingering.add(upload)

  deferEnd(upload, response, (end) => {
    const finish = (): void => {
      clearTimeout(timer)
      end()
    }
    const timer = setTimeout(finish, LINGER)
    response.once("close", finish)
    upload.once("end", finish)
    discardBody(upload)
  })
}

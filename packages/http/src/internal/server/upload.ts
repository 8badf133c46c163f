/**
 * Lets an answer reach a client that is still sending its request.
 */
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import { type NodeRequest, type NodeResponse, requestOf, responseOf } from "./native.js"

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
  const destroy = upload.destroy.bind(upload)
  let held = false
  const hold: NodeRequest["destroy"] = (error) => {
    if (error || upload.readableEnded || upload.socket?.destroyed !== false) return destroy(error)
    held = true
    upload.pause()
    return upload
  }
  upload.destroy = hold
  return (answering) => {
    // Work that outlives its `cleanupGrace` may let go of the body later still.
    if (answering) return
    upload.destroy = destroy
    if (held) destroy()
  }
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

  const end = response.end.bind(response)
  const endLater: NodeResponse["end"] = (chunk, done) => {
    response.end = end
    // Without a last chunk, the client needs the end itself to know that the answer is whole.
    if (upload.complete || chunk === undefined || typeof chunk === "function") return end(chunk, done)
    response.write(chunk)
    const finish = (): void => {
      clearTimeout(timer)
      if (!response.writableEnded) end()
    }
    const timer = setTimeout(finish, LINGER)
    response.once("close", finish)
    upload.once("end", finish)
    upload.removeAllListeners("data")
    upload.removeAllListeners("readable")
    upload.resume()
    done?.()
    return response
  }
  response.end = endLater
}

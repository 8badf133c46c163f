/** The messages of JSON-RPC 2.0, for its dialects to share. */
import type { Status } from "@effect-inflight/core"
import type { Protocol } from "../Protocol.js"

type Fields = Readonly<Record<string, unknown>>

interface Dialect {
  /** The notification that reports progress, and the field of its params that has the token. */
  readonly progress?: { readonly method: string; readonly field: string }
  /** The one request of the peer's that gets a result. */
  readonly ping?: string
}

const jsonrpc = "2.0"

const methodNotFound = { code: -32601, message: "Method not found" }

export const fields = (value: unknown): Fields | undefined =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : undefined

const isKey = (value: unknown): value is string | number => typeof value === "string" || typeof value === "number"

// A copy of an object would lose, or be overruled by, its `toJSON`.
const asJson = (value: unknown): unknown => {
  const { toJSON } = fields(value) ?? {}
  return typeof toJSON === "function" ? toJSON.call(value) : value
}

export const request = (id: number, method: string, params: unknown): string =>
  JSON.stringify({ jsonrpc, id, method, params })

export const notification = (method: string, params: unknown): string => JSON.stringify({ jsonrpc, method, params })

/** Writes requests that ask for progress with a token in their params. A token that the caller put there is kept. */
export const withToken =
  (token: { get: (params: Fields) => unknown; set: (params: Fields, token: string) => Fields }): Protocol["request"] =>
  ({ id, method, params, wantsProgress }) => {
    // Params by position have no place for a token.
    const named = wantsProgress ? fields(asJson(params) ?? {}) : undefined
    if (named === undefined) return { message: request(id, method, params) }
    const own = token.get(named)
    if (isKey(own)) return { message: request(id, method, params), progressToken: own }
    // The bare id could be a token that the peer or another caller has chosen.
    const progressToken = `inflight-${id}`
    return { message: request(id, method, token.set(named, progressToken)), progressToken }
  }

// Servers pass on whatever a handler threw, so a fault of any shape still fails its call.
const toStatus = (error: unknown): Status => {
  const { code, data, message } = fields(error) ?? { message: error }
  return {
    code: isKey(code) ? String(code) : "Unknown",
    level: "error",
    description: typeof message === "string" ? message : "The fault has no message",
    details: isKey(code) ? data : error,
    type: "JsonRpc"
  }
}

const readOne = (value: unknown, { ping, progress }: Dialect): Protocol.Incoming => {
  const message = fields(value)
  if (message === undefined) return { _tag: "Malformed", problem: "it is not an object" }
  const { error, id, params } = message
  // The server of rpc-websockets names its events in `notification`.
  const method = message.method ?? message.notification

  // The peer numbers its requests by itself, so a message with a method is never a reply, whatever its id.
  if (typeof method === "string") {
    if (isKey(id)) {
      const outcome = method === ping ? { result: {} } : { error: methodNotFound }
      return { _tag: "Request", answer: JSON.stringify({ jsonrpc, id, ...outcome }) }
    }
    const progressToken = method === progress?.method ? fields(params)?.[progress.field] : undefined
    return { _tag: "Notification", method, params, progressToken }
  }
  if (method !== undefined) return { _tag: "Malformed", problem: "its method is not a string" }
  if (error !== undefined && error !== null) return { _tag: "Fault", id: id ?? null, status: toStatus(error) }
  // JSON leaves out the result of a handler that returns `undefined`.
  if (isKey(id) && ("result" in message || message.jsonrpc === jsonrpc)) {
    return { _tag: "Result", id, value: message.result }
  }
  return { _tag: "Malformed", problem: "it is neither a reply, a request nor a notification" }
}

const readBatch = (values: ReadonlyArray<unknown>, dialect: Dialect): ReadonlyArray<Protocol.Incoming> => {
  if (values.length === 0) return [{ _tag: "Malformed", problem: "it is an empty batch" }]
  const all = values.map((value) => readOne(value, dialect))
  const answers = all.flatMap((one) => (one._tag === "Request" ? [one.answer] : []))
  if (answers.length === 0) return all
  return [...all.filter((one) => one._tag !== "Request"), { _tag: "Request", answer: `[${answers.join(",")}]` }]
}

export const read =
  (dialect: Dialect): Protocol["read"] =>
  (message) => {
    let value: unknown
    try {
      value = JSON.parse(message)
    } catch {
      return [{ _tag: "Malformed", problem: "it is not JSON" }]
    }
    return Array.isArray(value) ? readBatch(value, dialect) : [readOne(value, dialect)]
  }

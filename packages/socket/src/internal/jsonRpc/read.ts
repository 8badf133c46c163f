/** Reads the messages of JSON-RPC 2.0, as leniently as real servers need. */
import type { Status } from "@effect-inflight/core"
import type { Protocol } from "../../Protocol.js"
import { unusableReply } from "../calls/message.js"
import { type Fields, fields, isKey } from "./fields.js"
import { readLongIds } from "./longIds.js"
import { fault, result } from "./write.js"

/** A notification, and the field of its params that matters. */
interface Signal {
  readonly method: string
  readonly field: string
}

interface Dialect {
  readonly progress?: Signal
  readonly cancel?: Signal
  /** The one request of the peer's that gets a result without a handler. */
  readonly ping?: string
}

const MAX_BATCH = 100_000

const malformed = (problem: string): Protocol.Incoming => ({ _tag: "Malformed", problem })

const isPresent = (value: unknown): boolean => value !== undefined && value !== null

/** Some servers give our number back as text. */
export const toOwnId = (id: unknown): unknown =>
  typeof id === "string" && /^[1-9]\d{0,14}$/.test(id) ? Number(id) : id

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

// Some servers repeat the method in a reply, and some write every field of every message, the unused ones as `null`.
const hasOutcome = (message: Fields): boolean =>
  isPresent(message.result) || isPresent(message.error) || ("result" in message && !("params" in message))

const isReply = (value: unknown): value is Fields => {
  const message = fields(value)
  return message !== undefined && isKey(message.id) && hasOutcome(message)
}

const readReply = (message: Fields): Protocol.Incoming => {
  const id = toOwnId(message.id)
  if (isPresent(message.error)) return { _tag: "Fault", id: id ?? null, status: toStatus(message.error) }
  if (!isKey(id)) return malformed("it is neither a reply, a request nor a notification")
  // JSON leaves out the result of a handler that returns `undefined`.
  if ("result" in message || message.jsonrpc === "2.0") return { _tag: "Result", id, value: message.result }
  return unusableReply(id, "it has neither a result nor an error")
}

const readOne = (value: unknown, longId: bigint | undefined, dialect: Dialect): Protocol.Incoming => {
  const { cancel, ping, progress } = dialect
  const message = fields(value)
  if (message === undefined) return malformed("it is not an object")
  const { params } = message
  // The server of rpc-websockets names its events in `notification`.
  const method = message.method ?? message.notification
  if (method === undefined || isReply(value)) return readReply(message)
  if (typeof method !== "string") return malformed("its method is not a string")

  const exact = (id: unknown): unknown => (typeof id === "number" && !Number.isSafeInteger(id) ? (longId ?? id) : id)
  // The peer numbers its requests by itself, so one may have the id of a call of ours.
  if (isKey(message.id)) {
    const id = exact(message.id)
    const answer = method === ping ? result(id, {}) : fault(id, -32601, "Method not found")
    return { _tag: "Request", answer, id, method, params }
  }
  const named = (signal?: Signal): unknown => (method === signal?.method ? fields(params)?.[signal.field] : undefined)
  return { _tag: "Notification", method, params, progressToken: named(progress), cancels: exact(named(cancel)) }
}

const join = (answers: ReadonlyArray<string>): string => `[${answers.join(",")}]`

const readBatch = (
  values: ReadonlyArray<unknown>,
  longIds: ReadonlyArray<bigint | undefined>,
  dialect: Dialect
): ReadonlyArray<Protocol.Incoming> => {
  if (values.length === 0) return [malformed("it is an empty batch")]
  if (values.length > MAX_BATCH) {
    // Calls wait for the replies in it.
    const replies = values.filter(isReply).slice(0, MAX_BATCH).map(readReply)
    return [malformed(`it is a batch of more than ${MAX_BATCH} messages`), ...replies]
  }
  const all = values.map((value, index) => readOne(value, longIds[index], dialect))
  const requests = all.filter((one) => one._tag === "Request")
  if (requests.length === 0) return all
  const answer = join(requests.map(({ answer }) => answer))
  return [...all.filter((one) => one._tag !== "Request"), { _tag: "Request", answer, batch: { requests, join } }]
}

/** A whole reply with something in it that JSON lacks, such as Python's `NaN`, still has its id at one end. */
const readBroken = (text: string): ReadonlyArray<Protocol.Incoming> => {
  const ends = `${text.slice(0, 128)}…${text.slice(-128)}`
    .replace(/\s/g, "")
    .replace(/"jsonrpc":"2\.0",|,"jsonrpc":"2\.0"/g, "")
  const [, id] =
    /^\{"id":"?(\d+)"?,"(?:result|error)":.*\}$/.exec(ends) ??
    /^\{"(?:result|error)":.*,"id":"?(\d+)"?\}$/.exec(ends) ??
    []
  const problem = "it is not JSON"
  return id === undefined ? [malformed(problem)] : [malformed(problem), unusableReply(toOwnId(id), problem)]
}

export const read =
  (dialect: Dialect): Protocol["read"] =>
  (text) => {
    let longIds: ReadonlyArray<bigint | undefined>
    let value: unknown
    try {
      longIds = readLongIds(text)
      value = JSON.parse(text)
    } catch {
      return readBroken(text)
    }
    return Array.isArray(value) ? readBatch(value, longIds, dialect) : [readOne(value, longIds[0], dialect)]
  }

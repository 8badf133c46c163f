/** Writes the messages of JSON-RPC 2.0, for its dialects to share. */
import type { Status } from "@effect-inflight/core"
import type { Protocol } from "../../Protocol.js"
import { type Fields, fields, isKey } from "./fields.js"

const jsonrpc = "2.0"

const INTERNAL_ERROR = -32603

/** JSON-RPC forbids `null` as params. `toJSON` is asked first, since a copy would lose it or be overruled by it. */
export const toParams = (params: unknown): unknown => {
  const { toJSON } = fields(params) ?? {}
  return (typeof toJSON === "function" ? toJSON.call(params) : params) ?? undefined
}

export const request = (id: number, method: string, params?: unknown): string =>
  JSON.stringify({ jsonrpc, id, method, params: toParams(params) })

export const notification = (method: string, params: unknown): string =>
  JSON.stringify({ jsonrpc, method, params: toParams(params) })

interface TokenPlace {
  /** The params to put a token in, if the request is to have one. */
  readonly into: (params: unknown, request: Protocol.Request) => Fields | undefined
  readonly get: (params: Fields) => unknown
  readonly set: (params: Fields, token: string) => Fields
}

/** Writes requests that ask for progress with a token in their params. A token that the caller put there is kept. */
export const withToken =
  (place: TokenPlace): Protocol["request"] =>
  (call) => {
    const { id, method } = call
    const params = toParams(call.params)
    const own = place.get(fields(params) ?? {})
    if (isKey(own)) return { message: request(id, method, params), progressToken: own }
    const named = place.into(params, call)
    if (named === undefined) return { message: request(id, method, params) }
    // The bare id could be a token that the peer or another caller has chosen.
    const progressToken = `inflight-${id}`
    return { message: request(id, method, place.set(named, progressToken)), progressToken }
  }

const reply = (id: unknown, key: "result" | "error", value: unknown): string => {
  const idText = typeof id === "bigint" ? id : JSON.stringify(id)
  return `{"jsonrpc":"${jsonrpc}","id":${idText},"${key}":${JSON.stringify(value) ?? "null"}}`
}

export const result = (id: unknown, value: unknown): string => reply(id, "result", value)

export const fault = (id: unknown, code: number, message: string, data?: unknown): string =>
  reply(id, "error", { code, message, data })

const codeOf = ({ code }: Status): number => (/^-?\d{1,15}$/.test(code) ? Number(code) : INTERNAL_ERROR)

const explanations = {
  Withdrawn: "The request was cancelled",
  Cancelled: "The request was cancelled",
  TimedOut: "The request timed out",
  Overloaded: "Too many requests",
  Defect: "Internal error"
}

export const answer = (id: unknown, answer: Protocol.Answer, stoppedCode: number = INTERNAL_ERROR): string => {
  switch (answer._tag) {
    case "Result":
      return result(id, answer.value)
    case "Fault":
      return fault(id, codeOf(answer.status), answer.status.description, answer.status.details)
    case "Stopped":
      return fault(id, answer.reason === "Defect" ? INTERNAL_ERROR : stoppedCode, explanations[answer.reason])
  }
}

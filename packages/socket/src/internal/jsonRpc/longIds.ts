/** A peer may number its requests with 64 bits. `JSON.parse` rounds such an id, and the answer would name no request. */
import { fields, isKey } from "./fields.js"

const LONG_ID = /("(?:id|requestId)"\s*:\s*)(-?[1-9]\d{15,99})(?=[\s,}])/g

const toLongId = (value: unknown): bigint | undefined => {
  const message = fields(value)
  const params = fields(message?.params)
  const id = [message?.id, params?.requestId, params?.id].find(isKey)
  return typeof id === "string" && /^-?\d{16,100}$/.test(id) ? BigInt(id) : undefined
}

/** For each message of the text, the exact value of the id that it has or cancels, if that is long. */
export const readLongIds = (text: string): ReadonlyArray<bigint | undefined> => {
  if (text.search(LONG_ID) === -1) return []
  const quoted: unknown = JSON.parse(text.replace(LONG_ID, '$1"$2"'))
  return Array.isArray(quoted) ? quoted.map(toLongId) : [toLongId(quoted)]
}

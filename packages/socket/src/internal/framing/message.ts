import { decode, type Framing, toBytes, tooLarge } from "./framing.js"

/** Each chunk is a message, as on a WebSocket. */
export const message: Framing = {
  wrap: (text) => text,
  parser: (maxSize) => (chunk) => {
    if (toBytes(chunk).length > maxSize) return [tooLarge]
    return [typeof chunk === "string" ? { _tag: "Message", text: chunk } : decode(chunk)]
  }
}

import { decode, type Framing, toBytes, tooLarge } from "./framing.js"

/** Each chunk is a message, as on a WebSocket. */
export const message: Framing = {
  wrap: (text) => text,
  parser: (maxSize) => (chunk) => {
    if (chunk.length > maxSize) return [tooLarge]
    if (typeof chunk !== "string") return [decode(chunk)]
    // A unit of a string takes at most three bytes, so only a long one needs counting.
    return [3 * chunk.length > maxSize && toBytes(chunk).length > maxSize ? tooLarge : { _tag: "Message", text: chunk }]
  }
}

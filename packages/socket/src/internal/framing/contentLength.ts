import { CR, decode, type Frame, type Framing, incomplete, lenient, LF, toBytes, tooLarge } from "./framing.js"
import { Unfinished } from "./unfinished.js"

const MAX_HEADER_SIZE = 8192
const HEADER_END = [CR, LF, CR, LF]

/**
 * Reads the length wherever it stands in the header. That finds the next message again after stray output, such as a
 * child's log line, and after a body whose own header had no length.
 */
function* readHeader(bytes: Uint8Array): Generator<Frame, number | undefined, void> {
  const text = lenient.decode(bytes.subarray(-MAX_HEADER_SIZE)).trim()
  const length = [...text.matchAll(/content-length:[ \t]*(\d+)[ \t]*$/gim)].at(-1)?.[1]
  if (length === undefined) {
    if (text !== "") yield { _tag: "Malformed", problem: "its header has no valid Content-Length" }
    return undefined
  }
  if (bytes.length > MAX_HEADER_SIZE || !text.split("\r\n").every((line) => /^[\w-]+:.*$/.test(line))) {
    yield { _tag: "Malformed", problem: "it is outside any Content-Length frame" }
  }
  return Number(length)
}

/** A header that gives the length, and then the message, as in the Language Server Protocol. */
export const contentLength: Framing = {
  wrap: (text) => `Content-Length: ${toBytes(text).length}\r\n\r\n${text}`,
  parser: (maxSize) => {
    const part = new Unfinished()
    /** The length of the body, once its header has been read. */
    let length: number | undefined
    /** How many bytes of `HEADER_END` the header ends in so far. */
    let matched = 0

    const endOfHeader = (bytes: Uint8Array): number => {
      for (let index = 0; index < bytes.length; index++) {
        matched = bytes[index] === HEADER_END[matched] ? matched + 1 : bytes[index] === CR ? 1 : 0
        if (matched < HEADER_END.length) continue
        matched = 0
        return index + 1
      }
      return Infinity
    }

    return function* (chunk): Generator<Frame, void, void> {
      let rest = toBytes(chunk)
      while (true) {
        const end = length === undefined ? endOfHeader(rest) : length - part.size
        const piece = rest.subarray(0, end)
        if (part.size + piece.length > maxSize + MAX_HEADER_SIZE) return yield tooLarge
        if (end > rest.length) {
          part.add(piece)
          if (length !== undefined) yield incomplete
          return
        }
        rest = rest.subarray(end)
        if (length === undefined) {
          length = yield* readHeader(part.finish(piece))
          if (length !== undefined && length > maxSize) return yield tooLarge
        } else {
          yield decode(part.finish(piece))
          length = undefined
        }
      }
    }
  }
}

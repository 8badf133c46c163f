import { CR, decode, type Frame, type Framing, incomplete, LF, toBytes, tooLarge } from "./framing.js"
import { Unfinished } from "./unfinished.js"

const SPACE = 32

/** A message on each line. Blank lines are skipped. */
export const lines: Framing = {
  wrap: (text) => {
    if (text.includes("\n")) throw new Error('The protocol wrote a line break, which the framing "lines" cannot carry')
    return `${text}\n`
  },
  parser: (maxSize) => {
    const line = new Unfinished()
    // The CR of a CRLF is no part of the message.
    const excess = (piece: Uint8Array): boolean =>
      piece.length > 0 && line.size + piece.length - (piece.at(-1) === CR ? 1 : 0) > maxSize

    return function* (chunk): Generator<Frame, void, void> {
      let rest = toBytes(chunk)
      for (let end = rest.indexOf(LF); end !== -1; end = rest.indexOf(LF)) {
        const piece = rest.subarray(0, end)
        if (excess(piece)) return yield tooLarge
        const bytes = line.finish(piece)
        const frame = decode(bytes.at(-1) === CR ? bytes.subarray(0, -1) : bytes)
        if (frame._tag !== "Message" || frame.text.trim() !== "") yield frame
        rest = rest.subarray(end + 1)
      }
      if (excess(rest)) return yield tooLarge
      line.add(rest)
      if (rest.some((byte) => byte > SPACE)) yield incomplete
    }
  }
}

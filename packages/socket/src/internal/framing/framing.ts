/** Where one message ends and the next begins. Sizes are in bytes of UTF-8. */

export type Chunk = string | Uint8Array

export type Frame =
  | { readonly _tag: "Message"; readonly text: string }
  /** `text` is what could be made of a message that is not UTF-8, and may still name the call that it answers. */
  | { readonly _tag: "Malformed"; readonly problem: string; readonly text?: string }
  /** The chunk ended within a message, and not in blank space or stray output between two. */
  | { readonly _tag: "Incomplete" }
  /** The parser must be given no more chunks. */
  | { readonly _tag: "TooLarge" }

export interface Framing {
  readonly wrap: (message: string) => string
  /** A parser for one connection. It gives a chunk's frames one by one, since a chunk may hold millions. */
  readonly parser: (maxSize: number) => (chunk: Chunk) => Iterable<Frame>
}

export const LF = 10
export const CR = 13

export const tooLarge: Frame = { _tag: "TooLarge" }
export const incomplete: Frame = { _tag: "Incomplete" }

const encoder = new TextEncoder()
const strict = new TextDecoder("utf-8", { fatal: true })

export const lenient = new TextDecoder()

export const toBytes = (chunk: Chunk): Uint8Array => (typeof chunk === "string" ? encoder.encode(chunk) : chunk)

export const decode = (bytes: Uint8Array): Frame => {
  try {
    return { _tag: "Message", text: strict.decode(bytes) }
  } catch {
    return { _tag: "Malformed", problem: "it is not UTF-8", text: lenient.decode(bytes) }
  }
}

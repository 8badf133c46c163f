/** Where one message ends and the next begins. Sizes are in bytes of UTF-8. */

export type Chunk = string | Uint8Array

export type Frame =
  | { readonly _tag: "Message"; readonly text: string }
  | { readonly _tag: "Malformed"; readonly problem: string }
  /** The parser must be given no more chunks. */
  | { readonly _tag: "TooLarge" }

export interface Framing {
  readonly wrap: (message: string) => string
  /** A parser for one connection. It gives the frames that each chunk completes. */
  readonly parser: (maxSize: number) => (chunk: Chunk) => ReadonlyArray<Frame>
}

export const LF = 10
export const CR = 13

export const tooLarge: Frame = { _tag: "TooLarge" }

const encoder = new TextEncoder()
const strict = new TextDecoder("utf-8", { fatal: true })

export const toBytes = (chunk: Chunk): Uint8Array => (typeof chunk === "string" ? encoder.encode(chunk) : chunk)

export const decode = (bytes: Uint8Array): Frame => {
  try {
    return { _tag: "Message", text: strict.decode(bytes) }
  } catch {
    return { _tag: "Malformed", problem: "it is not UTF-8" }
  }
}

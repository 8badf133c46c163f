/**
 * Reads a transport's own stream. For a small body, a `Stream` costs more than all the rest of the request.
 */
import * as Effect from "effect/Effect"
import type { NativeBody } from "./native.js"

interface Reader {
  readonly next: () => Promise<IteratorResult<Uint8Array, unknown>>
  readonly close: () => void
}

// An iterator's own `return` would wait for the next chunk before it let go of a silent source.
const open = (body: NativeBody): Reader => {
  if ("getReader" in body) {
    const reader = body.getReader()
    return { next: () => reader.read(), close: () => void reader.cancel().catch(() => {}) }
  }
  const iterator = body[Symbol.asyncIterator]()
  return { next: () => iterator.next(), close: () => body.destroy() }
}

/** Passes on each chunk in turn. A failure or an interruption closes the socket. */
export const forEachChunk = <E>(
  body: NativeBody,
  use: (chunk: Uint8Array) => Effect.Effect<void, E>,
  onError: (cause: unknown) => E
): Effect.Effect<void, E> =>
  Effect.suspend(() => {
    let reader: Reader | undefined
    const next = Effect.tryPromise({ try: () => (reader ??= open(body)).next(), catch: onError })
    const loop: Effect.Effect<void, E> = Effect.flatMap(next, (step) =>
      step.done === true ? Effect.void : Effect.flatMap(use(step.value), () => loop)
    )
    return Effect.onError(loop, () => Effect.sync(() => reader?.close()))
  })

import type { Answers } from "../Answers.js"
import { jsonBytes } from "./sizes.js"

/** One member's answer. */
export interface Reply<A> {
  readonly value: A
  readonly omitted?: number | undefined
}

export const whole = <A>(value: A): Reply<A> => ({ value })

export const partial = <A>(value: A, omitted: number): Reply<A> => (omitted > 0 ? { value, omitted } : { value })

export const onlyAnswer = <A>(instance: string, reply: Reply<A>): Answers<A> => ({
  answers: [{ instance, ...reply }],
  unreachable: []
})

/** Converts items, from the first, for as long as the results fit in a JSON array of `bytes`. */
export const takeFitting = <A, B>(items: Iterable<A>, convert: (item: A) => B, bytes: number): Array<B> => {
  const taken: Array<B> = []
  let left = bytes - 1
  for (const item of items) {
    const converted = convert(item)
    left -= jsonBytes(converted) + 1
    if (left < 0) break
    taken.push(converted)
  }
  return taken
}

/** A reply of as many of the items as fit. */
export const fitting = <A, B>(items: ReadonlyArray<A>, convert: (item: A) => B, bytes: number): Reply<Array<B>> => {
  const taken = takeFitting(items, convert, bytes)
  return partial(taken, items.length - taken.length)
}

import { expect } from "vitest"

/** Waits until an expectation holds. */
export const soon = <A>(read: () => Promise<A> | A): ReturnType<typeof expect.poll<A>> =>
  expect.poll(read, { timeout: 30_000 })

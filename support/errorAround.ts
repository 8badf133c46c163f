import { major } from "./major.js"

/** An error with this tag that holds its cause where a `SqlError` does. */
export const errorAround = (_tag: string, cause: unknown): Error =>
  Object.assign(new Error(_tag), { _tag }, major === 3 ? { cause } : { reason: { cause } })

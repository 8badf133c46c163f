/**
 * Checks of single arguments. They throw, and are called inside an effect, where that is a defect.
 */
import * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import { IllegalArgument } from "../effect/cause.js"
import { decodeDuration, type DurationInput } from "../effect/time.js"
import { quote } from "../text.js"

export type Labels = Readonly<Record<string, string>>

// An object is named by its kind alone: its contents may be request data.
const show = (value: unknown): string => {
  if (typeof value === "string") return quote(value)
  if (Array.isArray(value)) return value.every(Predicate.isNumber) ? `[${value.join(", ")}]` : "an array"
  if (typeof value === "function") return "a function"
  return typeof value === "object" && value !== null ? "an object" : String(value)
}

export const illegal = (option: string, value: unknown, allowed: string): Error =>
  new IllegalArgument(`${option} is ${show(value)}, but must be ${allowed}`)

const isNegative = (input: unknown): boolean => {
  if (typeof input === "number" || typeof input === "bigint") return !(input >= 0)
  if (typeof input === "string") return input.startsWith("-")
  return Array.isArray(input) && input.some(isNegative)
}

export const toMillis = (option: string, input: DurationInput): number => {
  // Effect 4's arithmetic goes below zero where Effect 3's stops at it.
  if (Duration.isDuration(input)) return Math.max(Duration.toMillis(input), 0)
  const decoded = isNegative(input) ? undefined : decodeDuration(input)
  const millis = decoded === undefined ? NaN : Duration.toMillis(decoded)
  if (millis >= 0) return millis
  throw illegal(option, input, 'zero or more: a Duration, a number of milliseconds, or text such as "5 seconds"')
}

/** The number 0 sets no limit. Any other zero is a limit that is already spent. */
export const toTimeLimit = (option: string, input: DurationInput): number =>
  input === 0 ? Infinity : toMillis(option, input)

export const checkLabels = (option: string, labels: Labels): void => {
  // A Map has no keys of its own, so it would pass for an empty record.
  if (typeof labels !== "object" || labels === null || Symbol.iterator in labels) {
    throw illegal(option, labels, "a record of strings")
  }
  for (const key in labels) {
    if (typeof labels[key] !== "string") throw illegal(`${option}[${quote(key)}]`, labels[key], "a string")
  }
}

/** A key that is misspelt would otherwise be passed over in silence. */
export const checkKeys = (option: string, value: object, keys: ReadonlyArray<string>): void => {
  if (typeof value !== "object" || value === null) throw illegal(option, value, "an object")
  const unknownKey = Object.keys(value).find((key) => !keys.includes(key))
  if (unknownKey !== undefined) throw illegal(`A key of ${option}`, unknownKey, `one of ${keys.join(", ")}`)
}

export const checkText = (option: string, text: string | undefined): void => {
  if (text !== undefined && typeof text !== "string") throw illegal(option, text, "a string")
}

/** A count with an optional upper bound: absent means no limit. */
export const toLimit = (option: string, value: number | undefined, least: number): number => {
  if (value === undefined || value === Infinity) return Infinity
  if (Number.isInteger(value) && value >= least) return value
  throw illegal(option, value, `a whole number, ${least} or more`)
}

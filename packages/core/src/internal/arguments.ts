/**
 * Checks of single arguments. They throw, and are called inside an effect, where that is a defect.
 */
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"

// An object is named by its kind alone: its contents may be request data.
const show = (value: unknown): string => {
  if (typeof value === "string") return JSON.stringify(value)
  if (Array.isArray(value)) return value.every(Predicate.isNumber) ? `[${value.join(", ")}]` : "an array"
  if (Predicate.isObject(value)) return typeof value === "function" ? "a function" : "an object"
  return String(value)
}

export const illegal = (option: string, value: unknown, allowed: string): Cause.IllegalArgumentException =>
  new Cause.IllegalArgumentException(`${option} is ${show(value)}, but must be ${allowed}`)

const isNegative = (input: unknown): boolean => {
  if (typeof input === "number" || typeof input === "bigint") return !(input >= 0)
  if (typeof input === "string") return input.startsWith("-")
  return Array.isArray(input) && input.some(isNegative)
}

export const toMillis = (option: string, input: Duration.DurationInput): number => {
  const decoded = isNegative(input) ? undefined : Duration.decodeUnknown(input)
  if (decoded?._tag === "Some") return Duration.toMillis(decoded.value)
  throw illegal(option, input, 'zero or more: a Duration, a number of milliseconds, or text such as "5 seconds"')
}

export const checkLabels = (option: string, labels: Readonly<Record<string, string>>): void => {
  // A Map has no keys of its own, so it would pass for an empty record.
  if (!Predicate.isRecord(labels) || Symbol.iterator in labels) throw illegal(option, labels, "a record of strings")
  for (const key in labels) {
    if (typeof labels[key] !== "string") throw illegal(`${option}[${JSON.stringify(key)}]`, labels[key], "a string")
  }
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

import type { Summary } from "@effect-inflight/fleet"

export const count = (value: number): string => value.toLocaleString("en")

export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? "" : "s"}`

export const duration = (millis: number): string => {
  const seconds = Math.floor(millis / 1000)
  const minutes = Math.floor(seconds / 60)
  if (seconds < 1) return `${Math.max(0, millis)} ms`
  if (seconds < 10) return `${(Math.floor(millis / 100) / 10).toFixed(1)} s`
  if (minutes < 1) return `${seconds} s`
  return minutes < 60 ? `${minutes} m ${seconds % 60} s` : `${count(Math.floor(minutes / 60))} h ${minutes % 60} m`
}

/** Each unit, its milliseconds, and how many of them a time must have to be written in it. */
const units = [
  ["h", 3_600_000, 2],
  ["min", 60_000, 2],
  ["s", 1000, 1]
] as const

/** A measured time in one unit and three digits, such as `0.42 ms`, `19.5 s` or `15 min`. */
export const fineDuration = (millis: number): string => {
  const [unit, size] = units.find(([, size, least]) => millis >= size * least) ?? ["ms", 1]
  const value = millis / size
  return `${count(Number(value < 1 ? value.toFixed(2) : value.toPrecision(3)))} ${unit}`
}

/** A count or a rate in a few characters, such as `0.25`, `4,711` or `1.2M`. */
export const figure = (value: number): string => {
  if (value > 0 && value < 0.01) return "<0.01"
  if (value < 10) return String(Number(value.toPrecision(2)))
  return value < 10_000 ? count(Math.round(value)) : value.toLocaleString("en", { notation: "compact" })
}

export const timeOfDay = (time: number): string => new Date(time).toLocaleTimeString("en-GB")

/** Cuts untrusted text to a length that is cheap to lay out, and never inside a character. */
export const cut = (text: string, length: number = 300): string =>
  text.length <= length ? text : `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…`

export const nameOf = (call: Pick<Summary, "id" | "description" | "operation">, length?: number): string =>
  cut(call.description || call.operation || `Call ${call.id}`, length)

const MAX_NAMES = 5

export const listOf = (names: ReadonlyArray<string>): string =>
  names
    .slice(0, MAX_NAMES)
    .map((name) => cut(name, 100))
    .join(", ") + (names.length > MAX_NAMES ? ` and ${count(names.length - MAX_NAMES)} more` : "")

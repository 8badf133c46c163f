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

/** A measured time, which may be a fraction of a millisecond. */
export const fineDuration = (millis: number): string =>
  millis < 10 ? `${Number(millis.toPrecision(2))} ms` : duration(Math.round(millis))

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

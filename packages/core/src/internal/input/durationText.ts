import * as Duration from "effect/Duration"
import { quote, Refusal, unwrap } from "../text.js"

const units: ReadonlyArray<readonly [names: RegExp, millis: number]> = [
  [/^(ns|nanos?|nanoseconds?)$/, 1e-6],
  [/^([uµμ]s|micros?|microseconds?)$/, 1e-3],
  [/^(ms|msecs?|millis?|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|weeks?)$/, 604_800_000]
]

/** ISO 8601, without years and months, which have no fixed length. */
const iso = /^p(?=.)([\d.]+w)?([\d.]+d)?(?:t(?=.)([\d.]+h)?([\d.]+m)?([\d.]+s)?)?$/

/** Reads a duration as people type it, or says why not. */
export const parse = (input: string): Duration.Duration | Refusal => {
  const typed = unwrap(input).toLowerCase()
  const text = iso.test(typed) ? typed.replace(/[pt]/g, "") : typed.replace(/(?<=\d)_(?=\d)/g, "")
  const refuse = (why: string): Refusal => new Refusal(`${quote(input)} ${why}`)
  if (/^(infinity|none|off)$/.test(text)) return Duration.infinity
  if (/^\d+(\.\d+)?$/.test(text)) {
    return Number(text) === 0 ? Duration.zero : refuse(`needs a unit, as in "${text}s" or "${text}ms"`)
  }
  if (/^[-−]/.test(text)) return refuse("is negative, but a duration must be zero or more")

  // Units must shrink from part to part, so that a slip such as "5m5m" or "1s 500s" is not added up.
  const part = /(\d+(?:\.\d+)?|\.\d+)\s*([a-zµμ]+)\s*/y
  let total = 0
  let previous = Infinity
  do {
    const [, amount, name = ""] = part.exec(text) ?? []
    const unit = units.find(([names]) => names.test(name))?.[1]
    if (unit === undefined || unit >= previous) {
      return refuse('is not a duration: write it as "500ms", "5s", "1.5m", "1m30s", "2h", "0" or "infinity"')
    }
    total += Number(amount) * unit
    previous = unit
  } while (part.lastIndex < text.length)
  // Rounding to the nanosecond takes the binary error out of a product such as 1.1 * 1000.
  return Duration.millis(Number(total.toFixed(6)))
}

export const format = (duration: Duration.Duration): string =>
  Duration.isFinite(duration) ? Duration.format(duration) : "infinity"

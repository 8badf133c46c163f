import { shorten } from "@effect-inflight/core/adapter"
import { DETAILS_BYTES, DETAILS_DEPTH, jsonBytes, KiB } from "../sizes.js"

const TOO_LARGE = `details is over the limit of ${DETAILS_BYTES / KiB} KiB of JSON`
const TOO_DEEP = `details is nested deeper than the limit of ${DETAILS_DEPTH} levels`

const isPlain = (value: object): boolean =>
  Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)

/** Why JSON would not give back this value itself, whatever is inside it. */
const flawOf = (value: unknown): string | undefined => {
  if (value === null || typeof value === "string" || typeof value === "boolean") return undefined
  if (typeof value === "number") return Number.isFinite(value) ? undefined : String(value)
  if (typeof value !== "object") return value === undefined ? "undefined" : `a ${typeof value}`
  if (isPlain(value)) return undefined
  return `an instance of ${(value.constructor as { readonly name: string } | undefined)?.name || "a class"}`
}

// An undefined property is as good as an absent one, but an undefined element would turn into null.
const entriesOf = (value: object): Iterable<[string | number, unknown]> =>
  Array.isArray(value) ? value.entries() : Object.entries(value).filter(([, item]) => item !== undefined)

/**
 * Why `details` cannot be sent, or `undefined` when they would arrive as they are. The walk gives up at the size limit,
 * since a small value that holds the same part many times can have endless JSON.
 */
export const whyNotSendable = (details: unknown): string | undefined => {
  const ancestors = new Set<unknown>()
  const path: Array<string | number> = []
  let leastBytes = 0

  const visit = (value: unknown): string | undefined => {
    const flaw = ancestors.has(value) ? "circular" : flawOf(value)
    if (flaw !== undefined) {
      const steps = path.map((key) => `[${JSON.stringify(typeof key === "string" ? shorten(key, 100) : key)}]`)
      return `details${steps.join("")} is ${flaw}, which JSON cannot carry`
    }
    leastBytes += typeof value === "string" ? value.length + 2 : 1
    if (leastBytes > DETAILS_BYTES) return TOO_LARGE
    if (typeof value !== "object" || value === null) return undefined
    if (ancestors.size === DETAILS_DEPTH) return TOO_DEEP

    ancestors.add(value)
    for (const [key, item] of entriesOf(value)) {
      if (typeof key === "string") leastBytes += key.length
      path.push(key)
      const why = visit(item)
      if (why !== undefined) return why
      path.pop()
    }
    ancestors.delete(value)
    return undefined
  }

  return visit(details) ?? (jsonBytes(details) > DETAILS_BYTES ? TOO_LARGE : undefined)
}

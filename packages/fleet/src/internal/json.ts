const isPlain = (value: object): boolean =>
  Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)

/** Where and why a value would not come back from JSON as it went in, or `undefined` when it would. */
export const whyNotJson = (value: unknown, path: string, ancestors: ReadonlyArray<object> = []): string | undefined => {
  if (value === null || typeof value === "string" || typeof value === "boolean") return undefined
  if (typeof value === "number") return Number.isFinite(value) ? undefined : `${path} is ${value}`
  if (typeof value !== "object") return `${path} is ${value === undefined ? "undefined" : `a ${typeof value}`}`
  if (ancestors.includes(value)) return `${path} is circular`
  if (!isPlain(value)) return `${path} is an instance of ${value.constructor.name}`
  // An undefined property is as good as an absent one, but an undefined element would turn into null.
  const entries = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value).filter(([, item]) => item !== undefined)
  for (const [key, item] of entries) {
    const why = whyNotJson(item, `${path}[${JSON.stringify(key)}]`, [...ancestors, value])
    if (why !== undefined) return why
  }
  return undefined
}

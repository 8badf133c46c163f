export type Fields = Readonly<Record<string, unknown>>

export const fields = (value: unknown): Fields | undefined =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : undefined

/** What JSON-RPC allows as an id, and its dialects as a token. */
export const isKey = (value: unknown): value is string | number =>
  typeof value === "string" || typeof value === "number"

const MAX_DEPTH = 64

/** In valid JSON: a string, with its colon if it is a key, or a bracket. Only there does every string end. */
const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[[\]{}]/g

const faultOf = (json: string): string | undefined => {
  const open: Array<Set<unknown>> = []
  for (const [token, text, colon] of json.matchAll(TOKEN)) {
    if (token === "{" || token === "[") open.push(new Set())
    else if (text === undefined) open.pop()
    else if (colon !== undefined) {
      // Of a key that is given twice `JSON.parse` keeps the last, which would drop a condition from a filter.
      const key: unknown = JSON.parse(text)
      if (open.at(-1)?.has(key)) return `The body gives the key ${text} twice`
      open.at(-1)?.add(key)
    }
    if (open.length > MAX_DEPTH) return `The body must be nested at most ${MAX_DEPTH} deep`
  }
  return undefined
}

/** PowerShell writes UTF-16. JSON starts with an ASCII character, so a zero byte tells it even without a mark. */
const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le"
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8"
}

const decode = (bytes: Uint8Array, encoding: string | undefined): string | undefined => {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** The value of a body, or why it is refused. The declared `charset` is for a body that is not Unicode. */
export const parseStrictly = (
  bytes: Uint8Array,
  charset: string | undefined
): { readonly value: unknown } | { readonly why: string } => {
  const text = decode(bytes, encodingOf(bytes)) ?? decode(bytes, charset)
  if (text === undefined || text.includes("\0")) {
    return { why: "The body must be JSON in UTF-8 or UTF-16, or its Content-Type must name its charset" }
  }
  try {
    const value: unknown = JSON.parse(text)
    const why = faultOf(text)
    return why === undefined ? { value } : { why }
  } catch (error) {
    return { why: `The body must be JSON: ${(error as Error).message}` }
  }
}

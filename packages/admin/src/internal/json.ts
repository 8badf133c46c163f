import * as Either from "effect/Either"

const MAX_DEPTH = 64

/** In valid JSON: a string, with its colon if it is a key, or a bracket. */
const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[[\]{}]/g

// Of a key that is given twice `JSON.parse` keeps the last, which would drop a condition from a filter.
const faultOf = (json: string): string | undefined => {
  const open: Array<Set<unknown>> = []
  for (const [token, text, colon] of json.matchAll(TOKEN)) {
    if (token === "{" || token === "[") open.push(new Set())
    else if (text === undefined) open.pop()
    else if (colon !== undefined) {
      const key: unknown = JSON.parse(text)
      if (open.at(-1)?.has(key)) return `The body gives the key ${text} twice`
      open.at(-1)?.add(key)
    }
    if (open.length > MAX_DEPTH) return `The body must be nested at most ${MAX_DEPTH} deep`
  }
  return undefined
}

/** The value of a body, or why it is refused. */
export const parseStrictly = (bytes: Uint8Array): Either.Either<unknown, string> => {
  try {
    const json = new TextDecoder("utf-8", { fatal: true }).decode(bytes)
    const value: unknown = JSON.parse(json)
    const fault = faultOf(json)
    return fault === undefined ? Either.right(value) : Either.left(fault)
  } catch {
    return Either.left("The body must be JSON, in UTF-8")
  }
}

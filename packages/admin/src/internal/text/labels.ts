/**
 * Labels as text. The page shares this file with the server, so it imports nothing.
 */

export type Pair = readonly [key: string, value: string]

// Phones and chat programs turn straight quotes into curly ones. No quoted text holds its own opening quote,
// so a search for the end of one stops at the start of the next.
const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'[^']*'|[“„][^“”„]*[“”]|‘[^‘’]*’`
const BARE_KEY = String.raw`[^\s:=,;"'“„‘]+`
// A comma ends a value only where a space or another pair follows it, so that `tags:a,b` is one label.
const NEXT_KEY = String.raw`(?:${QUOTED}|[\p{L}_][\p{L}\d_.-]*)[:=]`
const BARE_VALUE = String.raw`[^\s"“„][^\s,;]*(?:[,;]+(?!${NEXT_KEY})[^\s,;]+)*`
const PAIR = new RegExp(
  String.raw`[\s,;]*(?:(${QUOTED}|${BARE_KEY})\s*(?::|==?)\s*(${QUOTED}|${BARE_VALUE})|(${QUOTED}))(?=[\s,;]|$)`,
  "guy"
)
const ONLY_QUOTED = new RegExp(`^(?:${QUOTED})$`, "u")

const unquote = (text: string): string => {
  if (!ONLY_QUOTED.test(text)) return text
  try {
    return JSON.parse(text) as string
  } catch {
    return text.slice(1, -1)
  }
}

/** One pair, split at its first colon, with every other character taken as it stands. */
export const readLiterally = (text: string): Pair | undefined => {
  const [, key, value] = /^([^:"][^:]*):(.*)$/s.exec(text) ?? []
  return key === undefined || value === undefined ? undefined : [key, value]
}

/** Pairs as people type them: `user:42 city=Zürich`, `user: "Ann Lee", "k8s:ns":prod`, or a JSON object. */
export const readTyped = (typed: string): { readonly pairs: ReadonlyArray<Pair>; readonly unread: string } => {
  const text = typed.trim().replace(/^\{(.*)\}$/s, "$1")
  const pairs: Array<Pair> = []
  let end = 0
  for (const [match, key = "", value = "", whole] of text.matchAll(PAIR)) {
    const pair = whole === undefined ? ([unquote(key), unquote(value)] as const) : readLiterally(unquote(whole))
    if (pair === undefined) break
    pairs.push(pair)
    end += match.length
  }
  return { pairs, unread: text.slice(end).replace(/^[\s,;]+/, "") }
}

const readsAs = (text: string, [key, value]: Pair): boolean => {
  const { pairs, unread } = readTyped(text)
  return unread === "" && pairs.length === 1 && pairs[0]?.[0] === key && pairs[0][1] === value
}

const inQuotes = ([key, value]: Pair): string => `${JSON.stringify(key)}:${JSON.stringify(value)}`

/** Text that `readTyped` reads as this pair, also among others. */
export const writeTyped = (pair: Pair): string => {
  // A lone quote or brace could close with one in another pair.
  const [key, value] = pair.map((text) => (/["'“”„‘’{}]/.test(text) ? JSON.stringify(text) : text))
  const forms = [`${key}:${value}`, `${key}:${JSON.stringify(pair[1])}`, `${JSON.stringify(pair[0])}:${value}`]
  return forms.find((form) => readsAs(form, pair)) ?? inQuotes(pair)
}

/** The value of a `label` parameter that can be read as this pair and no other. */
export const writeParameter = (pair: Pair): string => {
  const plain = pair.join(":")
  const oneReading = readsAs(plain, pair) || readTyped(plain).unread !== ""
  return oneReading && readLiterally(plain)?.[0] === pair[0] ? plain : inQuotes(pair)
}

/** The pairs of a `label` parameter as it was typed, or else as it stands. */
export const readParameter = (text: string): ReadonlyArray<Pair> | undefined => {
  const { pairs, unread } = readTyped(text)
  if (unread === "" && pairs.length > 0) return pairs
  const literal = readLiterally(text)
  return literal && [literal]
}

/** A key with two values, which no call can have. */
export const findConflict = (pairs: ReadonlyArray<Pair>): string | undefined => {
  const last = new Map(pairs)
  return pairs.find(([key, value]) => last.get(key) !== value)?.[0]
}

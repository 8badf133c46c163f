import * as Cause from "effect/Cause"

/** The prefix without its last slash. Throws on a bad one. */
export const readPrefix = (prefix: string): string => {
  if (/^(\/[\w~-][\w.~-]*)*\/?$/.test(prefix)) return prefix.replace(/\/$/, "")
  throw new Cause.IllegalArgumentException(
    `prefix is ${JSON.stringify(prefix)}, but must be a path such as "/inflight", of letters, digits and . _ ~ -`
  )
}

/** What a URL asks for below the prefix. A parameter that is left empty, as a form sends it, counts as absent. */
export const below = (prefix: string, url: string): { readonly path: string; readonly search: string } | undefined => {
  const [, path = "", query = ""] = /^([^?]*)\??(.*)$/s.exec(url) ?? []
  if (path !== prefix && !path.startsWith(`${prefix}/`)) return undefined
  const given = new URLSearchParams([...new URLSearchParams(query)].filter(([, value]) => value !== ""))
  return { path: path.slice(prefix.length) || "/", search: given.size === 0 ? "" : `?${given.toString()}` }
}

import { illegal } from "@effect-inflight/core/adapter"

/** The prefix without its last slash. Throws on a bad one. */
export const readPrefix = (prefix: string): string => {
  if (/^(\/[\w~-][\w.~-]*)*\/?$/.test(prefix)) return prefix.replace(/\/$/, "")
  throw illegal(
    `prefix is ${JSON.stringify(prefix)}, but must be a path such as "/inflight", of letters, digits and . _ ~ -`
  )
}

/**
 * What a URL asks for below the prefix. As in the platform's routers, spare slashes do not count there. A parameter
 * that is left empty, as a form sends it, counts as absent.
 */
export const below = (
  prefix: string,
  url: string
): { readonly path: string; readonly query: URLSearchParams } | undefined => {
  const [path = ""] = url.split("?", 1)
  const query = url.slice(path.length)
  if (path !== prefix && !path.startsWith(`${prefix}/`)) return undefined
  const segments = path.slice(prefix.length).split("/")
  return {
    path: `/${segments.filter((segment) => segment !== "").join("/")}`,
    query: new URLSearchParams([...new URLSearchParams(query)].filter(([, value]) => value !== ""))
  }
}

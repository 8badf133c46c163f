import * as Cause from "effect/Cause"
import * as Redacted from "effect/Redacted"
import { isIP } from "node:net"
import { FleetError } from "../../FleetError.js"

/** A Redis server, and the way to speak of it without its password. */
export interface Endpoint {
  readonly url: Redacted.Redacted
  readonly database: number
  readonly secure: boolean
  /** For TLS, where an IP address is not allowed as one. */
  readonly serverName: string | undefined
  readonly unavailable: (cause: unknown) => FleetError
}

const messageOf = (cause: unknown): string => {
  if (cause instanceof AggregateError) return messageOf(cause.errors[0])
  return cause instanceof Error ? cause.message : String(cause)
}

const parse = (text: string): { url: URL; password: string } | undefined => {
  try {
    const url = new URL(text)
    decodeURIComponent(url.username)
    const valid =
      /^rediss?:$/.test(url.protocol) && url.hostname !== "" && /^\/?\d*$/.test(url.pathname) && url.hash === ""
    return valid ? { url, password: decodeURIComponent(url.password) } : undefined
  } catch {
    return undefined
  }
}

/** Throws on a bad URL, without quoting it. */
export const toEndpoint = (input: string | Redacted.Redacted): Endpoint => {
  const parsed = parse(Redacted.isRedacted(input) ? Redacted.value(input) : input)
  if (parsed === undefined) {
    throw new Cause.IllegalArgumentException(
      "url must be redis[s]://[user][:password@]host[:port][/database], with any special character of the password percent-encoded"
    )
  }
  const { password, url } = parsed
  return {
    url: Redacted.make(url.href),
    database: Number(url.pathname.slice(1)),
    secure: url.protocol === "rediss:",
    serverName: isIP(url.hostname.replace(/[[\]]/g, "")) === 0 ? url.hostname : undefined,
    unavailable: (cause) => {
      // A server that does not know HELLO quotes its arguments, or the start of them.
      const said = messageOf(cause).replace(/,? with args beginning with.*/s, "")
      const safe = password === "" ? said : said.replaceAll(password, "<redacted>")
      return new FleetError({ reason: "Unavailable", message: `Redis at ${url.host} is unavailable: ${safe}` })
    }
  }
}

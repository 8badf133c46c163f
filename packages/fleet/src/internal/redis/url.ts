/**
 * Reads a Redis URL. Each part of it is honoured or refused, and no error quotes it.
 */
import { illegal } from "@effect-inflight/core/adapter"
import * as Redacted from "effect/Redacted"

export interface Address {
  /** An IPv6 address has no brackets here. */
  readonly host: string
  readonly port: number
}

export const formatAddress = ({ host, port }: Address): string => `${host.includes(":") ? `[${host}]` : host}:${port}`

export const withoutBrackets = (host: string): string => host.replace(/^\[|\]$/g, "")

export interface Login {
  readonly username?: string | undefined
  readonly password?: Redacted.Redacted | undefined
}

/** What a URL says. */
export interface Target extends Login {
  readonly seeds: readonly [Address, ...Array<Address>]
  readonly secure: boolean
  readonly database: number
  readonly family: number | undefined
}

const FORM =
  "url must be redis[s]://[user][:password@]host[:port][,host[:port]…][/database], with any special character of the password percent-encoded"

const PARAMETERS = ["db", "username", "password", "family"]

/** As a file of variables or a mounted secret may leave it: in quotes, or with a line break at its end. */
const unwrap = (text: string): string =>
  text
    .trim()
    .replace(/^(["'])(.*)\1$/s, "$2")
    .trim()

/** `URL` takes one host, so the first is parsed with all that surrounds it, and each of the others alone. */
const split = (text: string): Array<URL> => {
  const [, start, hosts, end = ""] = /^(rediss?:\/\/(?:[^/?#]*@)?)([^/?#@]+)([/?#].*)?$/is.exec(text) ?? []
  const urls = hosts
    ?.split(",")
    .map((host, index) => (index === 0 ? `${start}${host.trim()}${end}` : `redis://${host.trim()}`))
  if (urls === undefined || !urls.every((url) => URL.canParse(url))) throw illegal(FORM)
  return urls.map((url) => new URL(url))
}

const decode = (text: string): string => {
  try {
    return decodeURIComponent(text)
  } catch {
    throw illegal(FORM)
  }
}

/** Not `URLSearchParams`, which would turn the `+` of a password into a space. */
const readQuery = ({ search }: URL): Array<readonly [name: string, value: string]> => {
  const pairs = (search.slice(1).match(/[^&]+/g) ?? []).map((pair) => {
    const [name = "", ...value] = pair.split("=")
    return [decode(name), decode(value.join("="))] as const
  })
  const unknown = pairs.find(([name]) => !PARAMETERS.includes(name))
  if (unknown === undefined) return pairs
  // A stray `?` or `&` in a password makes the rest of it look like a parameter.
  const which = /@|password/.test(search) ? "a parameter" : `the parameter ${JSON.stringify(unknown[0])}`
  throw illegal(`url has ${which} that is not supported. Its query may give ${PARAMETERS.join(", ")}`)
}

/** Throws on a bad URL. */
export const parseUrl = (input: string | Redacted.Redacted, defaultPort: number): Target => {
  const text: unknown = Redacted.isRedacted(input) ? Redacted.value(input) : input
  const [url, ...others] = typeof text === "string" ? split(unwrap(text)) : []
  if (url === undefined || url.hash !== "" || !/^\/?\d*$/.test(url.pathname)) throw illegal(FORM)

  const query = readQuery(url)
  const part = (name: string, outsideQuery: string = ""): string | undefined => {
    const values = new Set([outsideQuery, ...query.filter(([key]) => key === name).map(([, value]) => value)])
    values.delete("")
    if (values.size > 1) throw illegal(`url gives two different values for ${name}`)
    return [...values][0]
  }
  const toAddress = ({ hostname, port }: URL): Address => {
    if (hostname === "") throw illegal(FORM)
    return { host: withoutBrackets(hostname), port: port === "" ? defaultPort : Number(port) }
  }

  // An unset variable in `?db=$DB` must not lead to another fleet's database.
  if (query.some(([name, value]) => name === "db" && value === "")) throw illegal("url gives no value for db")
  const database = part("db", url.pathname.slice(1)) ?? "0"
  if (!/^\d+$/.test(database)) throw illegal("The db of url must be a whole number")
  const family = part("family")
  if (family !== undefined && !/^[046]$/.test(family)) throw illegal("The family of url must be 0, 4 or 6")
  const password = part("password", decode(url.password))
  return {
    seeds: [toAddress(url), ...others.map(toAddress)],
    secure: url.protocol === "rediss:",
    database: Number(database),
    family: family === undefined ? undefined : Number(family),
    username: part("username", decode(url.username)),
    password: password === undefined ? undefined : Redacted.make(password)
  }
}

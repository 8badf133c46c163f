/**
 * The ways to say why Redis cannot be used. None shows a password.
 */
import * as Redacted from "effect/Redacted"
import { FleetError } from "../../FleetError.js"
import { type Address, formatAddress, type Login } from "./url.js"

export const messageOf = (cause: unknown): string => {
  if (cause instanceof AggregateError) return messageOf(cause.errors[0])
  return cause instanceof Error ? cause.message || cause.constructor.name : String(cause)
}

export const unavailable = (why: string): FleetError =>
  new FleetError({ reason: "Unavailable", message: `Redis is unavailable: ${why}` })

export const unavailableAt = (address: Address, { password }: Login, cause: unknown): FleetError => {
  // A server that does not know HELLO quotes its arguments, or the start of them.
  const said = messageOf(cause).replace(/,? with args beginning with.*/s, "")
  const safe = password === undefined ? said : said.replaceAll(Redacted.value(password), "<redacted>")
  return new FleetError({
    reason: "Unavailable",
    message: `Redis at ${formatAddress(address)} is unavailable: ${safe}`
  })
}

/** The error of the user's own effect may quote the URL that it was making. */
export const urlFailed = (cause: unknown): FleetError =>
  unavailable(`its url could not be had: ${messageOf(cause).replace(/(rediss?:\/\/)(?!\[)\S+/gi, "$1<redacted>")}`)

/** The wrong scheme shows only as silence or a broken connection, so the error must suggest it. */
export const withSchemeHint = (secure: boolean, said: string): string => {
  if (secure && /^no answer|wrong version number|packet length|before secure TLS/.test(said))
    return `${said.trim()}. If this port does not speak TLS, the url must start with redis://`
  if (!secure && /ECONNRESET|closed unexpectedly/.test(said))
    return `${said}. If this port speaks TLS, the url must start with rediss://`
  return said
}

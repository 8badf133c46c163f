import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Cause from "effect/Cause"
import * as Redacted from "effect/Redacted"
import { createHash, timingSafeEqual } from "node:crypto"

/** What the token of a request allows. */
export type AccessOf = (request: HttpServerRequest) => "cancel" | "read" | "none"

const SHORTEST = 16

// Digests have one length, so the time of a comparison tells nothing about a token, not even its length.
const digest = (token: string): Buffer => createHash("sha256").update(token).digest()

const read = (option: string, token: Redacted.Redacted): Buffer => {
  const refuse = (why: string): Error => new Cause.IllegalArgumentException(`${option} ${why}`)
  const value: unknown = Redacted.isRedacted(token) ? Redacted.value(token) : undefined
  if (typeof value !== "string") throw refuse("must be a Redacted string, as from Config.redacted")
  if (value.length < SHORTEST) throw refuse(`must have at least ${SHORTEST} characters`)
  if (/[^!-~]/.test(value)) throw refuse("must be visible ASCII, with no space or line break, to fit in a header")
  return digest(value)
}

/** Throws on a bad token, without quoting it. */
export const readTokens = (token: Redacted.Redacted, readToken: Redacted.Redacted | undefined): AccessOf => {
  const full = read("token", token)
  const readOnly = readToken === undefined ? undefined : read("readToken", readToken)
  if (readOnly?.equals(full)) throw new Cause.IllegalArgumentException("readToken must differ from token")
  return ({ headers }) => {
    const given = digest(/^bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1] ?? "")
    if (timingSafeEqual(given, full)) return "cancel"
    return readOnly !== undefined && timingSafeEqual(given, readOnly) ? "read" : "none"
  }
}

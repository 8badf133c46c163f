import { illegal } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { createHash, timingSafeEqual } from "node:crypto"
import { type Refusal, unauthorized } from "./Refusal.js"
import { cleanToken } from "./text/token.js"

/** What a token allows. */
export type Access = "cancel" | "read"

/** Reads an `Authorization` header. A refusal never quotes it. */
export type Authorize = (header: string | undefined) => Effect.Effect<Access, Refusal>

const SHORTEST = 16

// Digests have one length, so the time of a comparison tells nothing about a token, not even its length.
const digest = (token: string): Buffer => createHash("sha256").update(token).digest()

const textOf = (option: string, token: Redacted.Redacted): string => {
  const value: unknown = Redacted.isRedacted(token) ? Redacted.value(token) : undefined
  if (typeof value !== "string") throw illegal(`${option} must be a Redacted string, as from Config.redacted`)
  return cleanToken(value)
}

const check = (option: string, token: string): Buffer => {
  if (token.length < SHORTEST) throw illegal(`${option} must have at least ${SHORTEST} characters`)
  if (/[^!-~]/.test(token)) {
    throw illegal(`${option} must be visible ASCII, with no space or line break, to fit in a header`)
  }
  return digest(token)
}

/** Throws on a bad token, without quoting it. */
export const readTokens = (token: Redacted.Redacted, readToken: Redacted.Redacted | undefined): Authorize => {
  const full = check("token", textOf("token", token))
  const readText = readToken === undefined ? "" : textOf("readToken", readToken)
  const readOnly = readText === "" ? undefined : check("readToken", readText)
  if (readOnly?.equals(full)) throw illegal("readToken must differ from token")

  return (header = "") => {
    const refuse = (message: string, error?: "invalid_token") => Effect.fail(unauthorized(message, error))
    if (header === "") return refuse('The request has no Authorization header. Send "Authorization: Bearer <token>"')
    if (!/^bearer(\s|$)/i.test(header)) return refuse('The Authorization header must have "Bearer " before the token')
    const text = cleanToken(header.slice("bearer".length))
    if (text === "") return refuse('The Authorization header has no token after "Bearer"')
    const given = digest(text)
    if (timingSafeEqual(given, full)) return Effect.succeed("cancel")
    if (readOnly !== undefined && timingSafeEqual(given, readOnly)) return Effect.succeed("read")
    return refuse("The token is wrong", "invalid_token")
  }
}

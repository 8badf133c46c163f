import { illegal } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import { createHash, timingSafeEqual } from "node:crypto"
import type { NamedToken, Options } from "../Options.js"
import { type Refusal, unauthorized } from "./Refusal.js"
import { cleanToken } from "./text/token.js"

/** Whose token a request has, and what it allows. */
export interface Access {
  readonly canCancel: boolean
  /** Only a named token has one. */
  readonly name?: string
}

/** Reads an `Authorization` header. A refusal never quotes it. */
export type Authorize = (header: string | undefined) => Effect.Effect<Access, Refusal>

interface Grant {
  /** Where the options give the token. */
  readonly option: string
  readonly digest: Buffer
  readonly access: Access
}

const SHORTEST = 16

// Digests have one length, so the time of a comparison tells nothing about a token, not even its length.
const digestOf = (token: string): Buffer => createHash("sha256").update(token).digest()

const textOf = (option: string, token: unknown): string => {
  const value: unknown = Redacted.isRedacted(token) ? Redacted.value(token) : undefined
  if (typeof value !== "string") throw illegal(`${option} must be a Redacted string, as from Config.redacted`)
  return cleanToken(value)
}

const grant = (option: string, token: unknown, access: Access): Grant => {
  const text = textOf(option, token)
  if (text.length < SHORTEST) throw illegal(`${option} must have at least ${SHORTEST} characters`)
  if (/[^!-~]/.test(text)) {
    throw illegal(`${option} must be visible ASCII, with no space or line break, to fit in a header`)
  }
  return { option, digest: digestOf(text), access }
}

const grantIfSet = (option: string, token: unknown, access: Access): Array<Grant> =>
  token === undefined || textOf(option, token) === "" ? [] : [grant(option, token, access)]

const grantNamed = (named: NamedToken, index: number): Grant => {
  const option = `namedTokens[${index}]`
  if (!Predicate.hasProperty(named as unknown, "name")) throw illegal(`${option} must have a name and a token`)
  const { name, readOnly = false, token, ...others } = named
  // To pass over a misspelt `readOnly` would let the token cancel.
  if (Object.keys(others).length > 0) throw illegal(`${option} must have no field but name, token and readOnly`)
  if (typeof name !== "string" || name.trim() === "") throw illegal(`${option}.name must be text that is not blank`)
  if (typeof readOnly !== "boolean") throw illegal(`${option}.readOnly must be true or false`)
  return grant(`${option}.token`, token, { canCancel: !readOnly, name: name.trim() })
}

const grantsOf = (options: Options): ReadonlyArray<Grant> => {
  const { readToken, token } = options
  const namedTokens = options.namedTokens ?? []
  if (!Array.isArray(options.namedTokens ?? [])) throw illegal("namedTokens must be an array")
  const full = { canCancel: true }
  const grants = [
    ...(namedTokens.length === 0 ? [grant("token", token, full)] : grantIfSet("token", token, full)),
    ...grantIfSet("readToken", readToken, { canCancel: false }),
    ...namedTokens.map(grantNamed)
  ]
  const seen = new Map<string, string>()
  for (const { digest, option } of grants) {
    const twin = seen.get(digest.toString("hex"))
    if (twin !== undefined) throw illegal(`${option} must differ from ${twin}`)
    seen.set(digest.toString("hex"), option)
  }
  return grants
}

/** Throws on a bad token, without quoting it. */
export const readTokens = (options: Options): Authorize => {
  const grants = grantsOf(options)
  return (header = "") => {
    const refuse = (message: string, error?: "invalid_token") => Effect.fail(unauthorized(message, error))
    if (header === "") return refuse('The request has no Authorization header. Send "Authorization: Bearer <token>"')
    if (!/^bearer(\s|$)/i.test(header)) return refuse('The Authorization header must have "Bearer " before the token')
    const text = cleanToken(header.slice("bearer".length))
    if (text === "") return refuse('The Authorization header has no token after "Bearer"')
    const given = digestOf(text)
    const found = grants.find(({ digest }) => timingSafeEqual(given, digest))
    return found === undefined ? refuse("The token is wrong", "invalid_token") : Effect.succeed(found.access)
  }
}

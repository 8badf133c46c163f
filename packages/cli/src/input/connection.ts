/**
 * Where the backend is, and the token for it. A value that is refused is never quoted, since it may be the token.
 */
import * as GlobalFlag from "effect/cli/GlobalFlag"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { readFile } from "node:fs/promises"
import { cleanToken, conditionKeys } from "../admin.js"
import { failed, type Failure, usage } from "../Failure.js"
import { durationFlag, orAbsent, textFlag } from "./flags.js"

export interface Connection {
  /** Ends with the page's prefix, and no slash. */
  readonly url: string
  readonly token: Redacted.Redacted
  /** Names where the token came from. */
  readonly tokenSource: string
  readonly timeout: Duration.Duration | undefined
}

const Url = GlobalFlag.Setting("url")({
  flag: orAbsent(textFlag("url", "URL", "The address of the admin page. Or set INFLIGHT_URL"))
})

const TokenFile = GlobalFlag.Setting("token-file")({
  flag: orAbsent(textFlag("token-file", "FILE", "A file that holds the token. Or set INFLIGHT_TOKEN"))
})

const Timeout = GlobalFlag.Setting("timeout")({
  flag: orAbsent(durationFlag("timeout", "How long to wait for an answer: 10s, or 5m for a change. 0 is no limit"))
})

export const connectionFlags = [Url, TokenFile, Timeout] as const

export type ConnectionFlags = GlobalFlag.Setting.Identifier<"url" | "token-file" | "timeout">

const EXAMPLE = "such as http://localhost:3000/inflight"

const readUrl = (given: string | undefined): Effect.Effect<string, Failure> =>
  Effect.gen(function* () {
    const source = given === undefined ? "INFLIGHT_URL" : "--url"
    const text = cleanToken(given ?? process.env.INFLIGHT_URL ?? "")
    if (text === "") return yield* usage(`Give --url or set INFLIGHT_URL: the address of the admin page, ${EXAMPLE}`)
    const whole = text.includes("://") ? text : `http://${text}`
    if (!/^https?:/i.test(whole) || !URL.canParse(whole)) return yield* usage(`${source} must be an address ${EXAMPLE}`)
    const { origin, password, pathname, searchParams, username } = new URL(whole)
    if (username + password !== "") return yield* usage(`${source} must hold no user or password`)
    if (["label", ...conditionKeys].some((key) => searchParams.has(key))) {
      return yield* usage(`${source} holds a filter of the page. Leave out its query, and give the filter as flags`)
    }
    return [origin, ...pathname.split("/").filter((segment) => segment !== "")].join("/")
  })

const readTokenFile = (file: string): Effect.Effect<string, Failure> =>
  Effect.tryPromise({
    try: () => readFile(file, "utf8"),
    // Node ends its message with the path.
    catch: (error) => failed(`Cannot read --token-file: ${(error as Error).message.split(",", 1).join()}`)
  })

export const connection: Effect.Effect<Connection, Failure, ConnectionFlags> = Effect.gen(function* () {
  const url = yield* readUrl(yield* Url)
  const file = yield* TokenFile
  const tokenSource = file === undefined ? "INFLIGHT_TOKEN" : "--token-file"
  const token = cleanToken(file === undefined ? (process.env.INFLIGHT_TOKEN ?? "") : yield* readTokenFile(file))
  if (token === "")
    return yield* usage(file ? "--token-file holds no token" : "Give --token-file or set INFLIGHT_TOKEN")
  if (/[^!-~]/.test(token)) return yield* usage(`${tokenSource} must hold the token alone, in visible ASCII`)
  const given = yield* Timeout
  const timeout = given && Duration.isZero(given) ? Duration.infinity : given
  return { url, token: Redacted.make(token), tokenSource, timeout }
})

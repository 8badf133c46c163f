import { Durations } from "@effect-inflight/core"
import { Duration, Either, ParseResult, Schema } from "effect"
import { parseArgs } from "node:util"

const usage = "Usage: npm start -- [--timeout 2s] [URL…]"

const refuse = (message: string): never => {
  console.error(`${message}\n${usage}`)
  process.exit(2)
}

const checkUrl = (text: string, index: number): string => {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url?.username || url?.password) return refuse(`URL ${index + 1} holds credentials, which fetch does not accept.`)
  if (url?.protocol === "http:" || url?.protocol === "https:") return url.href
  return refuse(`${JSON.stringify(text)} is not a URL that starts with http:// or https://.`)
}

export const readArguments = (args: Array<string>): { timeout: Duration.Duration; urls: Array<string> } => {
  const options = { timeout: { type: "string" }, help: { type: "boolean", short: "h" } } as const
  const { positionals, values } = Either.getOrElse(
    Either.try(() => parseArgs({ args, options, allowPositionals: true })),
    (error) => refuse((error as Error).message)
  )
  if (values.help) {
    console.log(usage)
    process.exit(0)
  }
  const timeout = Either.getOrElse(
    Schema.decodeEither(Durations.FromText)(values.timeout ?? (positionals.length > 0 ? "10s" : "1s")),
    (error) => refuse(`--timeout ${ParseResult.ArrayFormatter.formatErrorSync(error)[0]?.message}.`)
  )
  return { timeout: Duration.isZero(timeout) ? Duration.infinity : timeout, urls: positionals.map(checkUrl) }
}

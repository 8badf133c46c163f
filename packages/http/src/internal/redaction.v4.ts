/**
 * The path parameters that Effect 4 hides in its own logs and spans. It keeps them in two services that it does not
 * export, and `test/redaction.v4.test.ts` fails if either goes.
 */
import * as Context from "effect/Context"

interface RequestState {
  /** Set by the router. `kinds` has an `r` for each character of `text` that is hidden. */
  readonly redactedPath?: { readonly text: string; readonly kinds: string }
}

interface ClientPath {
  readonly sent?: string
  readonly redacted?: string
}

const RequestState = Context.Service<RequestState>("effect/http/HttpEffect/CurrentRequestState")

const ClientPath = Context.Service<ClientPath>("effect/http/internal/clientPath/CurrentClientPath")

/** The path of the request that is being served, once it has matched a route with `redactedParams`. */
export const redactedRequestPath = (context: Context.Context<never>): string | undefined => {
  const path = Context.getOrUndefined(context, RequestState)?.redactedPath
  return path?.kinds.replace(/r+|[^r]+/g, (run, at: number) =>
    run.startsWith("r") ? "REDACTED" : path.text.slice(at, at + run.length)
  )
}

/** The public URL of a request that an `HttpApiClient` sends. If its path has been rewritten, all of that is hidden. */
export const redactOutgoing = (url: string, context: Context.Context<never>): string => {
  const { redacted, sent } = Context.getOrUndefined(context, ClientPath) ?? {}
  if (redacted === undefined) return url
  const origin = URL.canParse(url) ? new URL(url).origin : ""
  return origin + (url === origin + sent ? redacted : "/REDACTED")
}

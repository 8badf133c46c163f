/** An answer other than 200. Its body has the shape of the error that `Api` gives for its status. */
export interface Refusal {
  readonly status: 400 | 401 | 403 | 413 | 503
  readonly body: { readonly _tag: string; readonly message: string; readonly [field: string]: unknown }
  readonly headers?: Readonly<Record<string, string>>
}

interface Issue {
  readonly _tag: string
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

export const badRequest = (message: string, issues: ReadonlyArray<Issue> = []): Refusal => ({
  status: 400,
  body: { _tag: "HttpApiDecodeError", issues, message }
})

/** Its message has a line for each field that is wrong. */
export const badFields = (issues: ReadonlyArray<Issue>): Refusal =>
  badRequest(
    issues.map(({ message, path }) => `${path.map(String).join(".") || "The body"}: ${message}`).join("\n"),
    issues
  )

/** A challenge as in RFC 6750, which has no `error` for a request without a token. */
const challenge = (error: string | undefined): Record<string, string> => ({
  "www-authenticate": `Bearer realm="effect-inflight"${error === undefined ? "" : `, error="${error}"`}`
})

export const unauthorized = (message: string, error?: "invalid_token"): Refusal => ({
  status: 401,
  body: { _tag: "Unauthorized", message },
  headers: challenge(error)
})

export const forbidden: Refusal = {
  status: 403,
  body: { _tag: "Forbidden", message: "This is a read token, which cannot cancel or change a limit" },
  headers: challenge("insufficient_scope")
}

export const tooLarge: Refusal = {
  status: 413,
  body: { _tag: "BodyTooLarge", message: "The body must be at most 64 KiB" }
}

export const unavailable = ({ message, reason }: { readonly message: string; readonly reason: string }): Refusal => ({
  status: 503,
  body: { _tag: "FleetError", reason, message }
})

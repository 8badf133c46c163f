import type { Redacted } from "effect/Redacted"

/** The token of one person or program. The page shows its name, and the log gives it for each change. */
export interface NamedToken {
  /** Two tokens may have the same name, as while one replaces the other. */
  readonly name: string
  readonly token: Redacted
  /** Whether it only lists. The default is `false`. */
  readonly readOnly?: boolean | undefined
}

/**
 * A token has at least 16 characters, all of them visible ASCII, and is sent as `Authorization: Bearer`. Space and quotes
 * around it are not part of it.
 */
export interface Options {
  /** Lists, cancels and changes limits. It may be left out, or empty, when there are `namedTokens`. */
  readonly token?: Redacted | undefined
  /** Only lists. An empty one is as good as none. */
  readonly readToken?: Redacted | undefined
  readonly namedTokens?: ReadonlyArray<NamedToken> | undefined
  /** The path of the page, with the API below it. The default is `"/inflight"`. */
  readonly prefix?: string | undefined
}

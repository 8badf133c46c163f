/**
 * Effect 3 redacts no part of a path.
 */
import type * as Context from "effect/Context"

export const redactedRequestPath: (context: Context.Context<never>) => string | undefined = () => undefined

export const redactOutgoing: (url: string, context: Context.Context<never>) => string = (url) => url

/**
 * One place where the middleware is mounted, and what its requests have shown of the app inside it.
 */
import type { Service } from "@effect-inflight/core"
import * as Effect from "effect/Effect"
import type { Options } from "./options.js"

export interface Layout {
  /** `false` for an app that we cannot see into. It may still have one. */
  readonly hasRouter: boolean
  /**
   * A router makes its routes interruptible one by one, and counts on the server's uninterruptible region for a route
   * that opts out. A call's work starts interruptible, so such a router needs that region back.
   */
  readonly uninterruptible: boolean
}

export class Mount {
  /** Set once a request has met a router where we had taken its path for the last word. */
  hasHiddenRouter = false
  private hasWarned = false

  constructor(
    readonly options: Options,
    readonly layout: Layout
  ) {}

  /** For a request whose route could not be checked. It warns once, if a limit is meant for one of its operations. */
  warnIfLimited(service: Service, operations: ReadonlyArray<string>): Effect.Effect<void> {
    return Effect.flatMap(service.limits, (limits) => {
      const limit = limits.find(({ filter, per }) =>
        filter?.operation === undefined ? per === "operation" : operations.includes(filter.operation)
      )
      if (limit === undefined || this.hasWarned) return Effect.void
      this.hasWarned = true
      return Effect.logWarning(
        `The limit ${JSON.stringify(limit.name)} is on an operation, but TrackedServer cannot check this server's ` +
          "routes before their handlers, so a request stops only at its first tracked call. Provide " +
          "TrackedServer.layerRouter to the routes instead of merging it, or give TrackedServer.middleware the router itself."
      )
    })
  }
}

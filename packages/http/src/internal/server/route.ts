/**
 * The route of a request, which names its call and decides which limits it meets.
 *
 * The call is admitted before the router runs, so the route comes later, in one of two ways: a check in front of the
 * handler tells us, or we find the traces that the router leaves in the work's span and context.
 */
import { Transaction } from "@effect-inflight/core"
import { type Route as RouterRoute, RouteContext } from "@effect/platform/HttpRouter"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Tracer from "effect/Tracer"
import { withoutIds } from "../description.js"
import { redactedRequestPath } from "../redaction.js"
import { contextOf, type Fiber, serviceIn } from "./fiber.js"
import type { Mount } from "./mount.js"
import { rename, spanIn } from "./spans.js"

export interface Match {
  /** Absent when only the span told of the route. */
  readonly method?: string
  readonly path: string
}

export const routeIn = (context: Context.Context<never>): RouterRoute<unknown, unknown> | undefined =>
  serviceIn(context, RouteContext)?.route

export const bodyOf = (name: string): string => `${name} (response body)`

/** A route that takes every path says nothing about this one. */
const pathOf = (match: Match | undefined): string | undefined =>
  match?.path === "*" || match?.path === "/*" ? undefined : match?.path

export class Route {
  private readonly serverSpan: Tracer.Span | undefined
  /** The server's span, unless the call has one of its own. */
  private workSpan: Tracer.Span | undefined
  private work: Fiber | undefined
  private match: Match | undefined
  private hasRouterRun: boolean
  /** A request that is refused at its first check stays at `checking`. */
  private check: "none" | "checking" | "passed" = "none"
  /** Whether the route became known only when its handler was already running. */
  wasUnchecked = false

  constructor(
    private readonly mount: Mount,
    private readonly method: string,
    private readonly url: string,
    private readonly context: Context.Context<never>
  ) {
    this.serverSpan = spanIn(context)
    this.match = routeIn(context)
    this.hasRouterRun = this.match !== undefined
  }

  readonly description = (): string => `${this.method} ${this.shownUrl()}`

  /** The method and the route, or the path without its ids while no route is known. */
  readonly operation = (): string => `${this.method} ${this.learn() ?? this.guess()}`

  readonly isGuess = (): boolean => this.learn() === undefined

  /** None while a router may yet name another route: `/reports/2024` need not be `/reports/:id`. */
  readonly limitedAs = (): ReadonlyArray<string> => {
    const path = this.learn() ?? (this.isGuessFinal() ? this.guess() : undefined)
    if (path === undefined) return []
    // A router gives a HEAD request to the GET route, unless it has a route of its own.
    const methods = this.method === "HEAD" && this.match?.method !== "HEAD" ? ["GET", "HEAD"] : [this.method]
    return methods.flatMap((method) => [`${method} ${path}`, bodyOf(`${method} ${path}`)])
  }

  /** Until the router has run, the uninterruptible region is the one that we gave it, and guards no work. */
  readonly isRefusable = (): boolean => {
    this.learn()
    return this.check === "checking" || (this.mount.layout.uninterruptible && !this.hasRouterRun)
  }

  readonly hasStarted = (): boolean => this.work !== undefined && this.check !== "checking"

  follow(work: Fiber): void {
    this.work = work
    this.workSpan = spanIn(contextOf(work))
  }

  /**
   * Lets the limits on a route refuse the request before its handler. The match may be a `rehearsal`, by a copy of a
   * router that has yet to run.
   */
  meetLimits(match: Match | undefined, { rehearsal }: { readonly rehearsal: boolean }): Effect.Effect<void> {
    return Effect.suspend(() => {
      if (this.check === "none") this.check = "checking"
      this.hasRouterRun ||= !rehearsal
      this.adopt(match)
      // With no new label, this only has the call meet the limits again, as what `limitedAs` now gives.
      return Effect.map(Transaction.setLabels({}), () => void (this.check = "passed"))
    })
  }

  /** Looks for traces of the router, and gives the route's path if there is one. */
  learn(): string | undefined {
    const { serverSpan, work, workSpan } = this
    if (work === undefined || this.check === "checking") return pathOf(this.match)
    const [traced, route] = [workSpan?.attributes.get("http.route"), routeIn(contextOf(work))]
    if (traced !== undefined && workSpan !== serverSpan) serverSpan?.attribute("http.route", traced)
    const found = typeof traced === "string" && traced !== route?.path ? { path: traced } : route
    if (found !== undefined && this.isNews(found)) {
      this.mount.hasHiddenRouter ||= pathOf(found) !== undefined && this.isGuessFinal()
      this.wasUnchecked = true
      this.adopt(found)
    }
    this.hasRouterRun ||= found !== undefined
    return pathOf(this.match)
  }

  /** Only a route that ends in a wildcard can have another router behind it. */
  private isNews({ path }: Match): boolean {
    const known = this.match?.path
    return known === undefined || (known.endsWith("*") && path !== known && pathOf({ path }) !== undefined)
  }

  private adopt(match: Match | undefined): void {
    this.match = match
    if (this.workSpan === undefined || this.workSpan === this.serverSpan) return
    // The guess may have changed too, since the router may have redacted the path.
    rename(this.workSpan, `${this.method} ${pathOf(match) ?? this.guess()}`)
  }

  private isGuessFinal(): boolean {
    const { hasHiddenRouter, layout } = this.mount
    return !hasHiddenRouter && (!layout.hasRouter || this.match !== undefined)
  }

  private shownUrl(): string {
    return redactedRequestPath(this.context) ?? this.url
  }

  private guess(): string {
    return withoutIds(this.shownUrl().replace(/^\w+:\/\/[^/]*/, ""))
  }
}

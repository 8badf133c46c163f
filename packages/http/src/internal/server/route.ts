/**
 * The route of a request, which names its call. The middleware is usually outside the router, so it learns the route
 * only once the work runs, from the traces that the router leaves in the work's span and context.
 */
import { type Route as RouterRoute, RouteContext } from "@effect/platform/HttpRouter"
import type * as Context from "effect/Context"
import * as Predicate from "effect/Predicate"
import * as Tracer from "effect/Tracer"
import { withoutIds } from "../description.js"
import { contextOf, type Fiber, serviceIn } from "./fiber.js"

export const spanIn = (context: Context.Context<never>): Tracer.Span | undefined => {
  const span = serviceIn(context, Tracer.ParentSpan)
  return span?._tag === "Span" ? span : undefined
}

export const routeIn = (context: Context.Context<never>): RouterRoute<unknown, unknown> | undefined =>
  serviceIn(context, RouteContext)?.route

/** A route that takes every path says nothing about this one. */
const telling = (route: unknown): string | undefined =>
  typeof route === "string" && route !== "*" && route !== "/*" ? route : undefined

/** Effect has no way to rename a span. Its own tracers read `name` at the end, and OpenTelemetry's wraps a `span`. */
const rename = (span: Tracer.Span, name: string): void => {
  Reflect.set(span, "name", name)
  const inner: unknown = Reflect.get(span, "span")
  if (Predicate.hasProperty(inner, "updateName")) (inner as { updateName(name: string): void }).updateName(name)
}

export class Route {
  private readonly serverSpan: Tracer.Span | undefined
  /** The server's span, unless the call has one of its own. */
  private workSpan: Tracer.Span | undefined
  private work: Fiber | undefined
  private path: string | undefined
  /** It is kept, because each refresh of the page asks every call for it. */
  private name: string | undefined

  constructor(
    private readonly method: string,
    private readonly url: string,
    context: Context.Context<never>
  ) {
    this.serverSpan = spanIn(context)
    this.path = telling(routeIn(context)?.path)
  }

  /** The method and the route, or the path without its ids while no route is known. */
  readonly operation = (): string => {
    this.learn()
    return (this.name ??= `${this.method} ${this.path ?? withoutIds(this.url.replace(/^\w+:\/\/[^/]*/, ""))}`)
  }

  follow(work: Fiber): void {
    this.work = work
    this.workSpan = spanIn(contextOf(work))
  }

  /** Looks for the route, and gives it to the spans that began before it was known. */
  learn(): void {
    const { serverSpan, work, workSpan } = this
    if (this.path !== undefined || work === undefined) return
    const traced = workSpan?.attributes.get("http.route")
    this.path = telling(traced) ?? telling(routeIn(contextOf(work))?.path)
    if (this.path !== undefined) this.name = undefined
    if (workSpan === undefined || workSpan === serverSpan) return
    if (traced !== undefined) serverSpan?.attribute("http.route", traced)
    if (this.path !== undefined) rename(workSpan, `${this.method} ${this.path}`)
  }
}

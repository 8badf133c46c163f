/**
 * The spans of a request: the server's, and the call's if it has one.
 */
import type * as Context from "effect/Context"
import * as Predicate from "effect/Predicate"
import * as Tracer from "effect/Tracer"
import { serviceIn } from "./fiber.js"

export const spanIn = (context: Context.Context<never>): Tracer.Span | undefined => {
  const span = serviceIn(context, Tracer.ParentSpan)
  return span?._tag === "Span" ? span : undefined
}

/** Effect has no way to rename a span. Its own tracers read `name` at the end, and OpenTelemetry's wraps a `span`. */
export const rename = (span: Tracer.Span, name: string): void => {
  Reflect.set(span, "name", name)
  const inner: unknown = Reflect.get(span, "span")
  if (Predicate.hasProperty(inner, "updateName")) (inner as { updateName(name: string): void }).updateName(name)
}

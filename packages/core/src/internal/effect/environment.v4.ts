/**
 * What a fiber carries and hands to those that it forks. On Effect 4 that is its context.
 */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { constUndefined } from "effect/Function"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"
import type { AnyFiber } from "./fiber.js"

export type Environment = Context.Context<never>

export type Marker<A> = Context.Reference<A>

/** Forked fibers inherit a marker. Two copies of this package share one by its key. */
export const makeMarker = <A>(key: string, initial: A): Marker<A> =>
  Context.Reference(key, { defaultValue: () => initial })

export const readMarker = <A>(context: Environment, marker: Marker<A>): A => Context.get(context, marker)

export { provideService as withMarker, service as currentMarker } from "effect/Effect"

export const environmentOf = (fiber: AnyFiber): Environment => fiber.context

export const clockOf = (fiber: AnyFiber): Clock.Clock => fiber.getRef(Clock.Clock)

export const spanOf = (fiber: AnyFiber): Tracer.AnySpan | undefined => fiber.cache.span

export const tracerOf = (fiber: AnyFiber): Tracer.Tracer => fiber.getRef(Tracer.Tracer)

export const marked = <A>(context: Environment, marker: Marker<A>, value: A): Environment =>
  Context.add(context, marker, value)

export const withSpan = (context: Environment, span: Tracer.Span): Environment =>
  Context.add(context, Tracer.ParentSpan, span)

export const withTracer = (context: Environment, tracer: Tracer.Tracer): Environment =>
  Context.add(context, Tracer.Tracer, tracer)

type Annotations = Readonly<Record<string, unknown>>

export const annotated = (context: Environment, added: Annotations): Environment =>
  Context.add(context, References.CurrentLogAnnotations, {
    ...Context.get(context, References.CurrentLogAnnotations),
    ...added
  })

/** Annotates the later log lines of the running fiber. */
export const annotate = (added: Annotations): Effect.Effect<void> =>
  Effect.withFiber((fiber) => Effect.sync(() => fiber.setContext(annotated(fiber.context, added))))

/** Forks a root fiber, which runs at once. */
export const fork = (
  context: Environment,
  effect: Effect.Effect<unknown, unknown>,
  interruptible: boolean = true
): AnyFiber => Effect.runForkWith(context)(effect, { uninterruptible: !interruptible })

/** Forks a root fiber that starts uninterruptible, and tells it what it has inherited. */
export const forkWorker = (
  context: Environment,
  body: (fiber: AnyFiber, inherited: Environment) => Effect.Effect<unknown, unknown>
): void =>
  void fork(
    context,
    Effect.withFiber((fiber) => body(fiber, context)),
    false
  )

/** Nothing flows back from a fiber on Effect 4. */
export const changesOf: (
  fiber: AnyFiber,
  before: Environment,
  exceptAnnotations: boolean
) => Effect.Effect<void> | undefined = constUndefined

/**
 * What a fiber carries and hands to those that it forks. On Effect 3 that is its FiberRefs and its flags.
 */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as DefaultServices from "effect/DefaultServices"
import * as Effect from "effect/Effect"
import type * as FiberId from "effect/FiberId"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import { globalValue } from "effect/GlobalValue"
import * as HashMap from "effect/HashMap"
import * as Runtime from "effect/Runtime"
import * as RuntimeFlags from "effect/RuntimeFlags"
import * as Tracer from "effect/Tracer"
import { changesOf, setWithoutHistory } from "../workarounds/fiberRefs.js"
import type { AnyFiber } from "./fiber.js"

export type Environment = FiberRefs.FiberRefs

export type Marker<A> = FiberRef.FiberRef<A>

/** Forked fibers inherit a marker, and it never flows back. Two copies of this package share one by its key. */
export const makeMarker = <A>(key: string, initial: A): Marker<A> =>
  globalValue(key, () => FiberRef.unsafeMake(initial, { join: (parent) => parent }))

export const readMarker: <A>(refs: Environment, marker: Marker<A>) => A = FiberRefs.getOrDefault

export { get as currentMarker } from "effect/FiberRef"
export { locally as withMarker } from "effect/Effect"

export const environmentOf = (fiber: AnyFiber): Environment => fiber.getFiberRefs()

export const clockOf = (fiber: AnyFiber): Clock.Clock => Context.unsafeGet(fiber.currentDefaultServices, Clock.Clock)

export const spanOf = (fiber: AnyFiber): Tracer.AnySpan | undefined => fiber.currentSpan

export const tracerOf = (fiber: AnyFiber): Tracer.Tracer => fiber.currentTracer

export { changesOf, setWithoutHistory as marked }

const amend = <A>(refs: Environment, ref: FiberRef.FiberRef<A>, f: (value: A) => A): Environment =>
  setWithoutHistory(refs, ref, f(readMarker(refs, ref)))

export const withSpan = (refs: Environment, span: Tracer.Span): Environment =>
  amend(refs, FiberRef.currentContext, Context.add(Tracer.ParentSpan, span))

export const withTracer = (refs: Environment, tracer: Tracer.Tracer): Environment =>
  amend(refs, DefaultServices.currentServices, Context.add(Tracer.Tracer, tracer))

type Annotations = Readonly<Record<string, unknown>>

const including = (added: Annotations) => (present: HashMap.HashMap<string, unknown>) =>
  Object.entries(added).reduce((all, [key, value]) => HashMap.set(all, key, value), present)

export const annotated = (refs: Environment, added: Annotations): Environment =>
  amend(refs, FiberRef.currentLogAnnotations, including(added))

/** Annotates the later log lines of the running fiber. */
export const annotate = (added: Annotations): Effect.Effect<void> =>
  FiberRef.update(FiberRef.currentLogAnnotations, including(added))

const [context, fiberRefs] = [Context.empty(), FiberRefs.empty()]

const start = (
  refs: Environment,
  effect: Effect.Effect<unknown, unknown>,
  interruptible: boolean,
  updateRefs: (none: Environment, id: FiberId.Runtime) => Environment
): AnyFiber => {
  const flags = RuntimeFlags.disable(readMarker(refs, FiberRef.currentRuntimeFlags), RuntimeFlags.WindDown)
  const runtimeFlags = (interruptible ? RuntimeFlags.enable : RuntimeFlags.disable)(flags, RuntimeFlags.Interruption)
  return Runtime.runFork(Runtime.make({ context, fiberRefs, runtimeFlags }), effect, { updateRefs })
}

/** Forks a root fiber, which runs at once. */
export const fork = (
  refs: Environment,
  effect: Effect.Effect<unknown, unknown>,
  interruptible: boolean = true
): AnyFiber => start(refs, effect, interruptible, (_, id) => FiberRefs.forkAs(refs, id))

/** Forks a root fiber that starts uninterruptible, and tells it what it has inherited. */
export const forkWorker = (
  refs: Environment,
  body: (fiber: AnyFiber, inherited: Environment) => Effect.Effect<unknown, unknown>
): void => {
  let inherited = refs
  const effect = Effect.withFiberRuntime<unknown, unknown>((fiber) => body(fiber, inherited))
  start(refs, effect, false, (_, id) => (inherited = FiberRefs.forkAs(refs, id)))
}

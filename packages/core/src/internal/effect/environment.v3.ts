/**
 * What a fiber carries and hands to those that it forks. On Effect 3 that is its FiberRefs and its flags.
 */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as DefaultServices from "effect/DefaultServices"
import * as Effect from "effect/Effect"
import * as FiberId from "effect/FiberId"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as FiberRefsPatch from "effect/FiberRefsPatch"
import { globalValue } from "effect/GlobalValue"
import * as HashMap from "effect/HashMap"
import * as Runtime from "effect/Runtime"
import * as RuntimeFlags from "effect/RuntimeFlags"
import * as Tracer from "effect/Tracer"
import type { AnyFiber } from "./fiber.js"

export type Environment = FiberRefs.FiberRefs

export type Marker<A> = FiberRef.FiberRef<A>

/** Forked fibers inherit a marker, and it never flows back. Two copies of this package share one by its key. */
export const makeMarker = <A>(key: string, initial: A): Marker<A> =>
  globalValue(key, () => FiberRef.unsafeMake(initial, { join: (parent) => parent }))

/** The value that a FiberRef has been given, if any. It is `FiberRefs.get`, at a fraction of the cost. */
export const readMarker = <A>(refs: Environment, marker: Marker<A>): A | undefined =>
  refs.locals.get(marker)?.[0][1] as A | undefined

const valueOf = <A>(refs: Environment, ref: FiberRef.FiberRef<A>): A =>
  readMarker(refs, ref) ?? FiberRefs.getOrDefault(refs, ref)

export { get as currentMarker } from "effect/FiberRef"
export { locally as withMarker } from "effect/Effect"

export const environmentOf = (fiber: AnyFiber): Environment => fiber.getFiberRefs()

export const clockOf = (fiber: AnyFiber): Clock.Clock => Context.unsafeGet(fiber.currentDefaultServices, Clock.Clock)

export const spanOf = (fiber: AnyFiber): Tracer.AnySpan | undefined => fiber.currentSpan

export const tracerOf = (fiber: AnyFiber): Tracer.Tracer => fiber.currentTracer

// Each FiberRef has a history, with an entry for every ancestor that set it. What we set replaces the latest entry and
// adds none, so that a chain of calls, each starting the next, carries no more than the first. A fiber notes its flags
// anew whenever it forks, so only their latest entry is kept.
export const marked = <A>(refs: Environment, ref: Marker<A>, value: A): Environment => {
  const locals = new Map<unknown, ReadonlyArray<readonly [FiberId.Single, unknown]>>()
  refs.locals.forEach((history, it) => locals.set(it, it === FiberRef.currentRuntimeFlags ? [history[0]] : history))
  const history = locals.get(ref)
  locals.set(ref, history ? history.map((it, at) => (at === 0 ? [it[0], value] : it)) : [[FiberId.unsafeMake(), value]])
  return FiberRefs.unsafeMake(locals as never)
}

const amend = <A>(refs: Environment, ref: FiberRef.FiberRef<A>, f: (value: A) => A): Environment =>
  marked(refs, ref, f(valueOf(refs, ref)))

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
): void => {
  const flags = RuntimeFlags.disable(valueOf(refs, FiberRef.currentRuntimeFlags), RuntimeFlags.WindDown)
  const runtimeFlags = (interruptible ? RuntimeFlags.enable : RuntimeFlags.disable)(flags, RuntimeFlags.Interruption)
  Runtime.runFork(Runtime.make({ context, fiberRefs, runtimeFlags }), effect, { updateRefs })
}

/** Forks a root fiber, which runs at once. */
export const fork = (refs: Environment, effect: Effect.Effect<unknown, unknown>, interruptible: boolean = true): void =>
  start(refs, effect, interruptible, (_, id) => FiberRefs.forkAs(refs, id))

/** Forks a root fiber that starts uninterruptible, and tells it what it has inherited. */
export const forkWorker = (
  refs: Environment,
  body: (fiber: AnyFiber, inherited: Environment) => Effect.Effect<unknown, unknown>
): void => {
  let inherited = refs
  const effect = Effect.withFiberRuntime<unknown, unknown>((fiber) => body(fiber, inherited))
  start(refs, effect, false, (_, id) => (inherited = FiberRefs.forkAs(refs, id)))
}

/**
 * Gives an effect that brings the FiberRef changes that a fiber has made, if any, into the fiber that runs it.
 * `inheritAll` would also bring what it inherited, and give whoever joins a handle the services of its starter.
 */
export const changesOf = (
  fiber: AnyFiber,
  before: Environment,
  exceptAnnotations: boolean
): Effect.Effect<void> | undefined => {
  const flows = (ref: unknown): boolean =>
    ref !== FiberRef.currentRuntimeFlags && !(exceptAnnotations && ref === FiberRef.currentLogAnnotations)
  const after = fiber.getFiberRefs()
  const changed: Array<FiberRef.FiberRef<unknown>> = []
  after.locals.forEach((history, ref) => {
    if (history !== before.locals.get(ref) && flows(ref) && history[0][1] !== valueOf(before, ref)) changed.push(ref)
  })
  if (changed.length === 0) return undefined
  const only = (refs: Environment): Environment =>
    changed.reduce(
      (some, fiberRef) =>
        FiberRefs.updateAs(some, {
          fiberId: fiber.id(),
          fiberRef,
          value: FiberRefs.getOrDefault<unknown>(refs, fiberRef)
        }),
      FiberRefs.empty()
    )
  // The changes are replayed in a fiber that is then joined, so that a FiberRef's own `join` is honoured.
  const replay = Effect.patchFiberRefs(FiberRefsPatch.diff(only(before), only(after)))
  return Effect.flatMap(Effect.fork(replay), (child) => Effect.zipRight(child.await, child.inheritAll))
}

/**
 * What work can ask of, and do to, the innermost call that it runs in.
 */
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import { ask, type Entry } from "./call.js"
import { annotate, currentMarker, withMarker } from "./effect/environment.js"
import { withCaller } from "./effect/fiber.js"
import type { DurationInput } from "./effect/time.js"
import { type Enclosing, enclosings } from "./enclosing.js"
import { checkLabels, illegal, type Labels, toTimeLimit } from "./input/arguments.js"
import { annotationsOf } from "./observe/logs.js"
import { mergeLabels, readmit } from "./registry/admit.js"
import { retime } from "./registry/deadlines.js"
import { find, findRunning, isLive, replace } from "./registry/registry.js"
import { noChange } from "./registry/settle.js"
import { changeRegistry } from "./stopping.js"

const atWork = <A>(outside: A, inside: (enclosing: Enclosing) => Effect.Effect<A>): Effect.Effect<A> =>
  Effect.flatMap(currentMarker(enclosings), ([it]) => (it?.role === "work" ? inside(it) : Effect.succeed(outside)))

const entryOf = ({ engine, id }: Enclosing): Effect.Effect<Entry | undefined> =>
  Effect.map(Ref.get(engine.registry), (it) => find(it, id))

/** The call that the work knows of. */
const known = (enclosing: Enclosing): Enclosing => (enclosing.behind ? known(enclosing.behind) : enclosing)

/** Acts on that call, and then on each transparent one inside it. */
const onEach = (enclosing: Enclosing, act: (enclosing: Enclosing) => Effect.Effect<void>): Effect.Effect<void> =>
  enclosing.behind ? Effect.andThen(onEach(enclosing.behind, act), act(enclosing)) : act(enclosing)

export const inCall = <A>(outside: A, inside: (entry: Entry) => A): Effect.Effect<A> =>
  atWork(outside, (enclosing) => Effect.map(entryOf(enclosing), (entry) => (entry ? inside(entry) : outside)))

export const inKnownCall = <A>(outside: A, inside: (entry: Entry) => A): Effect.Effect<A> =>
  atWork(outside, (enclosing) => Effect.map(entryOf(known(enclosing)), (entry) => (entry ? inside(entry) : outside)))

const beat = (enclosing: Enclosing): Effect.Effect<void> =>
  Effect.map(entryOf(enclosing), (entry) => entry?.call.heartbeat.wake())

export const heartbeat: Effect.Effect<void> = atWork<void>(undefined, (enclosing) => onEach(enclosing, beat))

/** Changes what is known of a call. If that brings it under a full limit, the call is cancelled and this does not return. */
const amend = ({ engine, id }: Enclosing, change: (entry: Entry) => Entry): Effect.Effect<void> =>
  withCaller((_, interruptible) => {
    const amended = changeRegistry(engine, (it) => {
      const entry = find(it, id)
      if (entry === undefined) return [noChange, it]
      return readmit(it, entry, change(entry), () => interruptible || ask(entry.call.plan.refusable) === true)
    })
    return Effect.flatMap(amended, ({ settled }) => (settled.length === 0 ? Effect.void : Effect.interrupt))
  })

/** A call's `limitedAs` may have learnt its route since the call was admitted. */
export const recheckLimitsOf = (enclosing: Enclosing): Effect.Effect<void> =>
  Effect.flatMap(Ref.get(enclosing.engine.registry), (it) =>
    it.limits.length > 0 && find(it, enclosing.id)?.call.plan.limitedAs ? amend(enclosing, (same) => same) : Effect.void
  )

export const setLabels = (labels: Labels): Effect.Effect<void> =>
  Effect.suspend(() => {
    checkLabels("labels", labels)
    const label = (enclosing: Enclosing): Effect.Effect<void> => {
      const relabel = amend(enclosing, (entry) => ({ ...entry, labels: mergeLabels(entry.labels, labels) }))
      if (!enclosing.engine.settings.annotateLogs) return relabel
      return Effect.flatMap(Effect.andThen(relabel, entryOf(enclosing)), (entry) =>
        entry ? annotate(annotationsOf(entry.call, labels)) : Effect.void
      )
    }
    return atWork<void>(undefined, (enclosing) => onEach(enclosing, label))
  })

export const setOperation = (operation: string): Effect.Effect<void> =>
  Effect.suspend(() => {
    if (typeof operation !== "string") throw illegal("operation", operation, "a string")
    return atWork<void>(undefined, (enclosing) => amend(known(enclosing), (entry) => ({ ...entry, operation })))
  })

export const setTimeout = (duration: DurationInput): Effect.Effect<void> =>
  Effect.suspend(() => {
    const askedTimeout = toTimeLimit("timeout", duration)
    return atWork<void>(undefined, (enclosing) => {
      const { engine, id } = known(enclosing)
      return Effect.asVoid(
        changeRegistry(engine, (it) => {
          const entry = findRunning(it, id)
          const [retimed, after] = retime(entry ? replace(it, entry, { ...entry, askedTimeout }) : it, [id])
          return [{ settled: [], retimed }, after]
        })
      )
    })
  })

/**
 * For a call that an adapter puts around a user's work, such as a database transaction. `track` makes the call, and runs
 * the work that it is given inside it. In that work `Transaction` still means the call that it meant outside, though
 * heartbeats and labels reach both, and `remaining` is the inner call's.
 */
export const transparently = <A, E, R, B, E2, R2>(
  work: Effect.Effect<A, E, R>,
  track: (work: Effect.Effect<A, E, R>) => Effect.Effect<B, E2, R2>
): Effect.Effect<B, E2, R2> =>
  Effect.flatMap(currentMarker(enclosings), ([behind]) =>
    track(
      Effect.flatMap(currentMarker(enclosings), ([own, ...others]) =>
        own && behind?.role === "work" ? withMarker(work, enclosings, [{ ...own, behind }, ...others]) : work
      )
    )
  )

export const detach = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.flatMap(currentMarker(enclosings), (all) => {
    const live = Effect.filter(all, (site) => Effect.map(Ref.get(site.engine.registry), (it) => isLive(it, site)))
    return Effect.flatMap(live, (inside) =>
      withMarker(
        effect,
        enclosings,
        inside.map((site): Enclosing => ({ ...site, role: "detached" }))
      )
    )
  })

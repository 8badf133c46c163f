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
import { commit } from "./stopping.js"

const atWork = <A>(outside: A, inside: (enclosing: Enclosing) => Effect.Effect<A>): Effect.Effect<A> =>
  Effect.flatMap(currentMarker(enclosings), ([it]) => (it?.role === "work" ? inside(it) : Effect.succeed(outside)))

const entryOf = ({ engine, id }: Enclosing): Effect.Effect<Entry | undefined> =>
  Effect.map(Ref.get(engine.registry), (it) => find(it, id))

export const inCall = <A>(outside: A, inside: (entry: Entry) => A): Effect.Effect<A> =>
  atWork(outside, (enclosing) => Effect.map(entryOf(enclosing), (entry) => (entry ? inside(entry) : outside)))

export const heartbeat: Effect.Effect<void> = inCall<void>(undefined, ({ call }) => call.heartbeat.wake())

/** Changes what is known of a call. If that brings it under a full limit, the call is cancelled and this does not return. */
const amend = ({ engine, id }: Enclosing, change: (entry: Entry) => Entry): Effect.Effect<void> =>
  withCaller((_, interruptible) => {
    const amended = commit(engine, (it) => {
      const entry = find(it, id)
      if (entry === undefined) return [noChange, it]
      return readmit(it, entry, change(entry), () => interruptible || ask(entry.call.plan.refusable) === true)
    })
    return Effect.flatMap(amended, ({ settled }) => (settled.length === 0 ? Effect.void : Effect.interrupt))
  })

/** A call's `limitedAs` may have learnt its route since the call was admitted. */
export const meetLimitsAgain = (enclosing: Enclosing): Effect.Effect<void> =>
  Effect.flatMap(Ref.get(enclosing.engine.registry), (it) =>
    it.limits.length > 0 && find(it, enclosing.id)?.call.plan.limitedAs ? amend(enclosing, (same) => same) : Effect.void
  )

export const setLabels = (labels: Labels): Effect.Effect<void> =>
  Effect.suspend(() => {
    checkLabels("labels", labels)
    return atWork<void>(undefined, (enclosing) => {
      const relabel = amend(enclosing, (entry) => ({ ...entry, labels: mergeLabels(entry.labels, labels) }))
      if (!enclosing.engine.settings.annotateLogs) return relabel
      return Effect.flatMap(Effect.andThen(relabel, entryOf(enclosing)), (entry) =>
        entry ? annotate(annotationsOf(entry.call, labels)) : Effect.void
      )
    })
  })

export const setOperation = (operation: string): Effect.Effect<void> =>
  Effect.suspend(() => {
    if (typeof operation !== "string") throw illegal("operation", operation, "a string")
    return atWork<void>(undefined, (enclosing) => amend(enclosing, (entry) => ({ ...entry, operation })))
  })

export const setTimeout = (duration: DurationInput): Effect.Effect<void> =>
  Effect.suspend(() => {
    const askedTimeout = toTimeLimit("timeout", duration)
    return atWork<void>(undefined, ({ engine, id }) =>
      Effect.asVoid(
        commit(engine, (it) => {
          const entry = findRunning(it, id)
          const [retimed, after] = retime(entry ? replace(it, entry, { ...entry, askedTimeout }) : it, [id])
          return [{ settled: [], retimed }, after]
        })
      )
    )
  })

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

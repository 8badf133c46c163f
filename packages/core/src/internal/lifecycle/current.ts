/**
 * What work can ask of, and do to, the innermost call that it runs in.
 */
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import { annotate, currentMarker, withMarker } from "../effect/environment.js"
import type { DurationInput } from "../effect/time.js"
import { checkLabels, type Labels, toTimeLimit } from "../input/arguments.js"
import { annotationsOf } from "../observe/logs.js"
import { mergeLabels } from "../state/admission.js"
import type { Entry } from "../state/call.js"
import { revise } from "../state/deadline.js"
import { isInside, type Place, places } from "../state/place.js"
import { find, findRunning, replace } from "../state/registry.js"

const atWork = <A>(outside: A, inside: (place: Place) => Effect.Effect<A>): Effect.Effect<A> =>
  Effect.flatMap(currentMarker(places), ([place]) => (place?.role === "work" ? inside(place) : Effect.succeed(outside)))

export const inCall = <A>(outside: A, inside: (entry: Entry) => A): Effect.Effect<A> =>
  atWork(outside, ({ id, registry }) =>
    Effect.map(Ref.get(registry), (it) => {
      const entry = find(it, id)
      return entry === undefined ? outside : inside(entry)
    })
  )

export const heartbeat: Effect.Effect<void> = inCall<void>(undefined, ({ call }) => call.heartbeat.beat())

export const setLabels = (labels: Labels): Effect.Effect<void> =>
  Effect.suspend(() => {
    checkLabels("labels", labels)
    return atWork<void>(undefined, ({ annotated, id, registry }) => {
      const relabel = Ref.modify(registry, (it) => {
        const entry = find(it, id)
        return [entry?.call, entry ? replace(it, entry, { ...entry, labels: mergeLabels(entry.labels, labels) }) : it]
      })
      return Effect.flatMap(relabel, (call) =>
        call && annotated ? annotate(annotationsOf(call, labels)) : Effect.void
      )
    })
  })

export const setTimeout = (duration: DurationInput): Effect.Effect<void> =>
  Effect.suspend(() => {
    const timeout = toTimeLimit("timeout", duration)
    return atWork<void>(undefined, ({ id, registry }) => {
      const change = Ref.modify(registry, (it) => {
        const entry = findRunning(it, id)
        return revise(entry ? replace(it, entry, { ...entry, timeout }) : it, [id])
      })
      return Effect.uninterruptible(Effect.map(change, (stale) => stale.forEach((call) => call.settled.beat())))
    })
  })

export const detach = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.flatMap(currentMarker(places), (outer) => {
    const live = Effect.filter(outer, (place) => Effect.map(Ref.get(place.registry), (it) => isInside(it, place)))
    return Effect.flatMap(live, (inside) =>
      withMarker(
        effect,
        places,
        inside.map((place): Place => ({ ...place, role: "detached" }))
      )
    )
  })

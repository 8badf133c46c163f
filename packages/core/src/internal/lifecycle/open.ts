/**
 * The start of a call: register it, and refuse it or fork its work.
 */
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import type { Span } from "effect/Tracer"
import * as Environment from "../effect/environment.js"
import type { AnyFiber } from "../effect/fiber.js"
import type { Plan } from "../input/settings.js"
import * as metrics from "../observe/metrics.js"
import { snapshot } from "../observe/snapshot.js"
import { makeSpan } from "../observe/spans.js"
import { refusalOf, register } from "../state/admission.js"
import { Call, type Running } from "../state/call.js"
import { OpenSpans } from "../state/openSpans.js"
import { placesOf } from "../state/place.js"
import type { Registry } from "../state/registry.js"
import { type Change, refuse } from "../state/settle.js"
import { announce } from "./announce.js"
import type { Engine } from "./engine.js"
import { launch, type Work } from "./work.js"

interface Admission {
  readonly entry: Running
  readonly refused: Change | undefined
}

/** Registers a call, and refuses it in the same step if it may not start. */
const admit = (engine: Engine, call: Call, before: Registry): [Admission, Registry] => {
  const place = placesOf(call.environment).find((it) => it.registry === engine.registry)
  const [entry, after] = register(before, call, place)
  const refusal = refusalOf(before, entry, place, engine.settings.maxInFlight)
  const [refused, next] = refusal ? refuse(after, entry, refusal) : [undefined, after]
  return [{ entry, refused }, next]
}

const begin = (engine: Engine, { entry, refused }: Admission, work: Work): Running => {
  const { call } = entry
  metrics.started(call)
  engine.events.publish(() => ({ _tag: "Started", transaction: snapshot(entry, call.startedAt) }))
  if (refused) announce(engine, refused)
  else {
    if (call.plan.signal) engine.signals.watch(call.plan.signal, call.id)
    launch(engine, entry, work)
  }
  return entry
}

/** Must run uninterruptibly. `use` gets the call as it was registered: by then it may have settled, or ended. */
export const open = <A, E>(
  engine: Engine,
  caller: AnyFiber,
  plan: Plan,
  work: Work,
  use: (entry: Running) => Effect.Effect<A, E>
): Effect.Effect<A, E> => {
  const openSpans = engine.settings.openSpans
    ? new OpenSpans(Environment.tracerOf(caller), plan.link !== "none")
    : undefined
  const start = (span?: Span): Effect.Effect<A, E> =>
    Effect.flatMap(
      Ref.modify(engine.registry, (it) => admit(engine, new Call(it.nextId, plan, caller, span, openSpans), it)),
      (admission) => use(begin(engine, admission, work))
    )
  return engine.settings.spans ? Effect.flatMap(makeSpan(plan), start) : start()
}

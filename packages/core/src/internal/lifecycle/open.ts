/**
 * The start of a call: register it, and refuse it or fork its work.
 */
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import type { Span } from "effect/Tracer"
import * as Environment from "../effect/environment.js"
import type { AnyFiber } from "../effect/fiber.js"
import { dateOn } from "../effect/time.js"
import type { Plan } from "../input/settings.js"
import * as metrics from "../observe/metrics.js"
import { snapshot } from "../observe/snapshot.js"
import { makeSpan } from "../observe/spans.js"
import { Pending, Pulse } from "../pulse.js"
import { refusalOf, register } from "../state/admission.js"
import type { Call, Home } from "../state/call.js"
import { OpenSpans } from "../state/openSpans.js"
import { places } from "../state/place.js"
import { refuse } from "../state/settle.js"
import { timeOn } from "../time.js"
import { announce } from "./announce.js"
import type { Engine } from "./engine.js"
import { launch, type Work } from "./work.js"

// A promise's reaction runs in the context in which it was registered.
const makeHome = (): Home => {
  let send: Home = () => {}
  void new Promise<() => void>((resolve) => (send = resolve)).then((task) => task())
  return send
}

const makeCall = (engine: Engine, caller: AnyFiber, id: number, plan: Plan, span: Span | undefined): Call => {
  const clock = Environment.clockOf(caller)
  const traceId = (span ?? Environment.spanOf(caller))?.traceId
  return {
    id,
    plan,
    environment: Environment.environmentOf(caller),
    clock,
    startedAt: timeOn(clock),
    date: dateOn(clock),
    traceId: traceId === "noop" ? undefined : traceId,
    span,
    openSpans: engine.settings.openSpans
      ? new OpenSpans(Environment.tracerOf(caller), plan.link !== "none")
      : undefined,
    heartbeat: new Pulse(),
    home: makeHome(),
    settled: new Pending(),
    ended: new Pulse()
  }
}

const admit = (engine: Engine, caller: AnyFiber, plan: Plan, work: Work, span?: Span): Effect.Effect<Call> => {
  const registered = Ref.modify(engine.registry, (before) => {
    const call = makeCall(engine, caller, before.nextId, plan, span)
    const place = Environment.readMarker(call.environment, places).find((it) => it.registry === engine.registry)
    const [entry, after] = register(before, call, place)
    const refusal = refusalOf(before, entry, place, engine.settings.maxInFlight)
    const [refused, next] = refusal ? refuse(after, entry, refusal) : [undefined, after]
    return [{ entry, refused }, next]
  })
  return Effect.flatMap(registered, ({ entry, refused }) => {
    const { call } = entry
    metrics.started(call)
    engine.events.publish(() => ({ _tag: "Started", transaction: snapshot(entry, call.startedAt) }))
    if (refused) announce(engine, refused)
    else {
      if (plan.signal) engine.signals.watch(plan.signal, call.id)
      launch(engine, entry, work)
    }
    return Effect.succeed(call)
  })
}

/** Must be run uninterruptibly. The call may have settled, or ended, by the time it returns. */
export const open = (engine: Engine, caller: AnyFiber, plan: Plan, work: Work): Effect.Effect<Call> =>
  engine.settings.spans
    ? Effect.flatMap(makeSpan(plan), (span) => admit(engine, caller, plan, work, span))
    : admit(engine, caller, plan, work)

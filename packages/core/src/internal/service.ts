import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import type { CallOptions, CancelOptions, LayerOptions } from "../Options.js"
import type { Handle, Service } from "../Service.js"
import { makeDeferred } from "./effect/fiber.js"
import { isStream } from "./effect/streams.js"
import { toMillis } from "./input/arguments.js"
import { readCancelReason, readLayerOptions, type Settings } from "./input/settings.js"
import { commit } from "./lifecycle/announce.js"
import { deliver, run, start } from "./lifecycle/caller.js"
import { cancel, everyCall, matching, type Pick } from "./lifecycle/cancel.js"
import type { Engine } from "./lifecycle/engine.js"
import { close, drain } from "./lifecycle/shutdown.js"
import { Signals } from "./lifecycle/signals.js"
import { stream } from "./lifecycle/stream.js"
import type { Work } from "./lifecycle/work.js"
import { Events } from "./observe/events.js"
import { compile, compileForCancel } from "./observe/filter.js"
import { largestGroups } from "./observe/groups.js"
import { count, list, show } from "./observe/listing.js"
import { Recent } from "./observe/recent.js"
import { Pulse } from "./pulse.js"
import type { Call } from "./state/call.js"
import { empty, findRunning, type Registry, select } from "./state/registry.js"
import { settle } from "./state/settle.js"
import { cancelled } from "./state/verdict.js"

export const startsWithEffect = (args: IArguments): boolean => Effect.isEffect(args[0])

export const startsWithStream = (args: IArguments): boolean => isStream(args[0]) || startsWithEffect(args)

const makeEngine = (settings: Settings, registry: Ref.Ref<Registry>): Engine => {
  const signals = new Signals((ids, reason) => {
    Effect.runFork(commit(engine, (it) => settle(it, ids, cancelled("Requested", reason), "tied")))
  })
  const engine = {
    settings,
    registry,
    signals,
    draining: makeDeferred<void>(),
    progress: new Pulse(),
    events: new Events(),
    recent: new Recent()
  }
  return engine
}

const toService = (engine: Engine): Service => {
  const read = <A>(f: (registry: Registry) => A): Effect.Effect<A> => Effect.map(Ref.get(engine.registry), f)

  const cancelPicked = (pick: Pick, options?: CancelOptions): Effect.Effect<number> =>
    Effect.suspend(() => cancel(engine, cancelled(readCancelReason(options), options?.details), pick)).pipe(
      Effect.map((reached) => reached.length)
    )

  const cancelOne = (id: number, options?: CancelOptions): Effect.Effect<boolean> =>
    Effect.map(
      cancelPicked(() => [id], options),
      (reached) => reached > 0
    )

  const toHandle = ({ id, settled }: Call): Handle<unknown, unknown> => ({
    id,
    await: Effect.map(settled.await(), (settlement) => settlement.outcome()),
    join: Effect.flatMap(settled.await(), (settlement) => deliver(engine, settlement)),
    cancel: (options) => cancelOne(id, options)
  })

  // Inside, a call's value, error and services are untyped: they pass through unchanged.
  return {
    run: dual(startsWithEffect, (work: Work, options?: CallOptions) => run(engine, work, options)),
    start: dual(startsWithEffect, (work: Work, options?: CallOptions) =>
      start(engine, "start", work, options, (call) => Effect.succeed(toHandle(call)))
    ),
    stream: dual(startsWithStream, (source: Stream<unknown>, options?: CallOptions) => stream(engine, source, options)),
    get: (id) =>
      read((it) => {
        const entry = findRunning(it, id)
        return Option.fromIterable(show(it, entry ? [entry] : []))
      }),
    list: (filter, options) => read((it) => list(it, "Running", filter, options)),
    listStopping: (filter, options) => read((it) => list(it, "Stopping", filter, options)),
    count: (filter) => read((it) => count(select(it, compile(filter)))),
    groups: (by, filter) => read((it) => largestGroups(it, by, Infinity, filter).groups),
    largestGroups: (by, limit, filter) => read((it) => largestGroups(it, by, limit, filter)),
    cancel: cancelOne,
    cancelWhere: (filter, options) => Effect.suspend(() => cancelPicked(matching(compileForCancel(filter)), options)),
    cancelAll: (options) => cancelPicked(everyCall, options),
    drain: (grace, options) =>
      Effect.suspend(() => drain(engine, toMillis("grace", grace), toMillis("delay", options?.delay ?? 0), true)),
    // A server asks this for every request, and `modify` takes one step of the fiber where `read` takes four.
    isDraining: Ref.modify(engine.registry, (it) => [it.phase !== "Open", it]),
    awaitDraining: Deferred.await(engine.draining),
    stats: read(({ outcomes, running, stopping }) => ({
      running,
      stopping,
      succeeded: outcomes.Success,
      failed: outcomes.Failure,
      timedOut: outcomes.TimedOut,
      cancelled: outcomes.Cancelled
    })),
    recent: Effect.sync(() => engine.recent.list()),
    events: engine.events.subscribe
  }
}

export const make = (options?: LayerOptions): Effect.Effect<Service, never, Scope> =>
  Effect.acquireRelease(
    Effect.map(Ref.make(empty), (registry) => makeEngine(readLayerOptions(options), registry)),
    close
  ).pipe(Effect.map(toService))

import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import type { Handle } from "../Handle.js"
import type { CallOptions, CancelOptions, LayerOptions } from "../Options.js"
import type { Service } from "../Service.js"
import type { Call } from "./call.js"
import { cancel, everyCall, matching, type Selection } from "./cancelling.js"
import { makeDeferred } from "./effect/fiber.js"
import { isStream } from "./effect/streams.js"
import type { Engine } from "./engine.js"
import { toMillis } from "./input/arguments.js"
import { compile, compileForCancel } from "./input/filter.js"
import { readLayerLimits } from "./input/limit.js"
import { readCancelReason, readLayerOptions, type Settings } from "./input/settings.js"
import { addLimit, listLimits, removeLimit } from "./limiting.js"
import { Events } from "./observe/events.js"
import { largestGroups } from "./observe/groups.js"
import { count, list, show } from "./observe/listing.js"
import { annotations } from "./observe/logs.js"
import { OperationMetrics } from "./observe/metrics.js"
import { Recent } from "./observe/recent.js"
import { Timings } from "./observe/timings.js"
import { findRunning, makeRegistry, type Registry, select } from "./registry/registry.js"
import { settle } from "./registry/settle.js"
import { awaitSettlement, deliver, open, run, type Work } from "./running.js"
import { close, drain, onClose } from "./shutdown.js"
import { Signals } from "./signals.js"
import { announce } from "./stopping.js"
import { stream } from "./streams.js"
import { now } from "./time.js"
import { restartDeadline } from "./timeouts.js"
import { Turns } from "./turn.js"
import { cancelled } from "./verdict.js"
import { Wakeup } from "./wakeup.js"

export const startsWithEffect = (args: IArguments): boolean => Effect.isEffect(args[0])

export const startsWithStream = (args: IArguments): boolean => isStream(args[0]) || startsWithEffect(args)

const makeEngine = (settings: Settings, registry: Ref.Ref<Registry>, startedAt: number): Engine => {
  const engine: Engine = {
    settings,
    registry,
    progress: new Wakeup(),
    draining: makeDeferred<void>(),
    events: new Events(),
    recent: new Recent(),
    timings: new Timings(startedAt),
    operationMetrics: settings.metricsByOperation ? new OperationMetrics() : undefined,
    signals: new Signals((ids, reason) => {
      const abort = Ref.modify(engine.registry, (it) => settle(it, ids, cancelled("Requested", reason), "tied"))
      announce(engine, Effect.runSync(abort))
    }),
    turns: new Turns(),
    restartDeadline: (call) => restartDeadline(engine, call)
  }
  return engine
}

const toService = (engine: Engine): Service => {
  const read = <A>(f: (registry: Registry) => A): Effect.Effect<A> => Effect.map(Ref.get(engine.registry), f)

  const cancelSelected = (selection: Selection, options?: CancelOptions): Effect.Effect<number> =>
    Effect.suspend(() => cancel(engine, cancelled(readCancelReason(options), options?.details), selection)).pipe(
      Effect.map((reached) => reached.length)
    )

  const cancelOne = (id: number, options?: CancelOptions): Effect.Effect<boolean> =>
    Effect.map(
      cancelSelected(() => [id], options),
      (reached) => reached > 0
    )

  const toHandle = (call: Call): Handle<unknown, unknown> => ({
    id: call.id,
    await: Effect.map(awaitSettlement(call), (settlement) => settlement.outcome()),
    join: Effect.flatMap(awaitSettlement(call), (settlement) => deliver(engine, settlement)),
    cancel: (options) => cancelOne(call.id, options)
  })

  // Inside, a call's value, error and services are untyped: they pass through unchanged.
  return {
    run: dual(startsWithEffect, (work: Work, options?: CallOptions) => run(engine, work, options)),
    start: dual(startsWithEffect, (work: Work, options?: CallOptions) =>
      open(engine, "start", work, options, (call) => Effect.succeed(toHandle(call)))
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
    cancelWhere: (filter, options) => Effect.suspend(() => cancelSelected(matching(compileForCancel(filter)), options)),
    cancelAll: (options) => cancelSelected(everyCall, options),
    drain: (grace, options) =>
      Effect.suspend(() => drain(engine, toMillis("grace", grace), toMillis("delay", options?.delay ?? 0), true)),
    onClose: (task) => onClose(engine, task as Work),
    addLimit: (limit, duration) => addLimit(engine, limit, duration),
    removeLimit: (id) => removeLimit(engine, id),
    limits: listLimits(engine),
    logAnnotations: ({ description, id, labels }) =>
      engine.settings.annotateLogs ? annotations(id, description, labels) : {},
    isDraining: read(({ phase }) => phase !== "Open"),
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
    recentWhere: (filter) => Effect.sync(() => engine.recent.list(filter)),
    timings: (window) => Effect.map(now, (time) => engine.timings.list(window, time)),
    events: engine.events.subscribe
  }
}

export const make = (options?: LayerOptions): Effect.Effect<Service, never, Scope> =>
  Effect.acquireRelease(
    Effect.suspend(() => {
      const [settings, rules] = [readLayerOptions(options), readLayerLimits(options?.limits)]
      return Effect.zipWith(Ref.make(makeRegistry(rules)), now, (registry, time) =>
        makeEngine(settings, registry, time)
      )
    }),
    close
  ).pipe(Effect.map(toService))

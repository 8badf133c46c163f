import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import type * as Stream from "effect/Stream"
import type { Filter } from "../Filter.js"
import type { CallOptions, CancelOptions, LayerOptions, ListOptions } from "../Options.js"
import type { Handle, Service } from "../Service.js"
import type { Transaction } from "../Transaction.js"
import { toLimit, toMillis } from "./arguments.js"
import type { Call } from "./call.js"
import { deliver, enter, run } from "./caller.js"
import { cancel, everyCall } from "./cancel.js"
import { compile, compileForCancel } from "./filter.js"
import { Lifecycle } from "./lifecycle.js"
import { Registry, select } from "./registry.js"
import { readCancelOptions, readLayerOptions } from "./settings.js"
import { close, drain } from "./shutdown.js"
import { stream } from "./stream.js"

const toService = (lifecycle: Lifecycle): Service => {
  const { registry } = lifecycle

  const cancelPicked = (pick: Parameters<typeof cancel>[2], options?: CancelOptions): Effect.Effect<number> =>
    Effect.suspend(() => cancel(lifecycle, readCancelOptions(options), pick))

  const cancelOne = (id: number, options?: CancelOptions): Effect.Effect<boolean> =>
    Effect.map(
      cancelPicked((calls) => Option.toArray(Option.fromNullable(calls.get(id))), options),
      (count) => count > 0
    )

  const list =
    (state: Call["state"]) =>
    (filter?: Filter, options?: ListOptions): Effect.Effect<ReadonlyArray<Transaction>> =>
      registry.with((calls) =>
        select(calls, state, compile(filter), toLimit("limit", options?.limit, 0)).map((call) => call.snapshot())
      )

  const toHandle = (call: Call): Handle<unknown, unknown> => ({
    id: call.id,
    await: Effect.map(call.settled, () => call.outcome),
    join: Effect.flatMap(call.settled, () => deliver(lifecycle, call)),
    cancel: (options) => cancelOne(call.id, options)
  })

  // Inside, a call's value, error and services are untyped: they pass through unchanged.
  type Work = Effect.Effect<unknown, unknown>
  return {
    run: (work, options) => run(lifecycle, work as Work, options as CallOptions) as Effect.Effect<never>,
    start: (work, options) =>
      enter(lifecycle, "start", work as Work, options as CallOptions, (call) =>
        Effect.succeed(toHandle(call) as Handle<never>)
      ),
    stream: (source, options) =>
      stream(lifecycle, source as Stream.Stream<unknown>, options as CallOptions) as Stream.Stream<never>,
    get: (id) =>
      registry.with((calls) => {
        const call = calls.get(id)
        return call?.state === "running" ? Option.some(call.snapshot()) : Option.none()
      }),
    list: list("running"),
    listStopping: list("stopping"),
    count: (filter) =>
      registry.with((calls) => {
        const matches = compile(filter)
        const counts = { running: 0, stopping: 0 }
        for (const call of calls.values()) if (call.state !== "ended" && matches(call)) counts[call.state]++
        return counts
      }),
    cancel: cancelOne,
    cancelWhere: (filter, options) =>
      cancelPicked((calls) => select(calls, "running", compileForCancel(filter)), options),
    cancelAll: (options) => cancelPicked(everyCall, options),
    drain: (grace) => Effect.suspend(() => drain(lifecycle, toMillis("grace", grace))),
    isDraining: Effect.sync(() => lifecycle.draining),
    stats: Effect.sync(() => registry.stats),
    recent: Effect.sync(() => lifecycle.recent.list()),
    events: lifecycle.events.subscribe
  }
}

export const make = (options?: LayerOptions): Effect.Effect<Service, never, Scope> =>
  Effect.acquireRelease(
    Effect.map(Registry.make, (registry) => new Lifecycle(readLayerOptions(options), registry)),
    close
  ).pipe(Effect.map(toService))

// Effect 4 with the names of Effect 3 added, for the tests. Each stand-in does the real thing, or is left out.
import * as V4 from "effect"
import { randomUUID } from "node:crypto"

export * from "effect"
export * as FastCheck from "fast-check"
export * as Effect from "./Effect.mjs"
export { Fiber, TestClock, TestContext } from "./testing.mjs"

const { dual } = V4.Function

export const Cause = {
  ...V4.Cause,
  dieOption: (cause) => V4.Result.getSuccess(V4.Cause.findDefect(cause)),
  failureOption: V4.Cause.findErrorOption,
  isIllegalArgumentException: V4.Cause.isIllegalArgumentError,
  isInterrupted: V4.Cause.hasInterrupts,
  isInterruptedOnly: V4.Cause.hasInterruptsOnly,
  isTimeoutException: V4.Cause.isTimeoutError,
  parallel: V4.Cause.combine,
  TimeoutException: V4.Cause.TimeoutError
}

// Streams give arrays where they gave chunks.
export const Chunk = { ...V4.Chunk, toArray: (items) => [...items], toReadonlyArray: (items) => [...items] }

export const ConfigProvider = {
  ...V4.ConfigProvider,
  fromMap: (variables) => V4.ConfigProvider.fromEnv({ env: Object.fromEntries(variables) })
}

export const Context = {
  ...V4.Context,
  GenericTag: (key) => V4.Context.Service(key),
  Tag: (key) => () => V4.Context.Service()(key),
  unsafeGet: V4.Context.getUnsafe
}

export const DateTime = { ...V4.DateTime, unsafeMake: V4.DateTime.makeUnsafe }

/** An `Either` is a `Result`, whose tags and fields have other names: read it with these functions. */
export const Either = {
  ...V4.Result,
  getLeft: V4.Result.getFailure,
  getRight: V4.Result.getSuccess,
  isLeft: V4.Result.isFailure,
  isRight: V4.Result.isSuccess,
  left: V4.Result.fail,
  right: V4.Result.succeed,
  match: dual(2, (self, { onLeft, onRight }) => V4.Result.match(self, { onFailure: onLeft, onSuccess: onRight }))
}

export const Exit = { ...V4.Exit, isInterrupted: V4.Exit.hasInterrupts }

/** A reference can be read, and set for a region with `Effect.locally`. Effect 4 has nothing like `FiberRef.set`. */
export const FiberRef = {
  get: (reference) => reference,
  unsafeMake: (initial) => V4.Context.Reference(randomUUID(), { defaultValue: () => initial })
}

export const Layer = {
  ...V4.Layer,
  scoped: V4.Layer.effect,
  scopedDiscard: V4.Layer.effectDiscard,
  unwrapEffect: V4.Layer.unwrap,
  unwrapScoped: V4.Layer.unwrap
}

const changeLoggers = (change) =>
  V4.Layer.effect(
    V4.Logger.CurrentLoggers,
    V4.Effect.map(V4.Logger.CurrentLoggers, (loggers) => new Set(change([...loggers])))
  )

export const Logger = {
  ...V4.Logger,
  logfmtLogger: V4.Logger.formatLogFmt,
  structuredLogger: V4.Logger.formatStructured,
  remove: (old) => changeLoggers((loggers) => loggers.filter((logger) => logger !== old)),
  replace: (old, next) => changeLoggers((loggers) => [...loggers.filter((logger) => logger !== old), next])
}

export const Schema = {
  ...V4.Schema,
  decodeEither: V4.Schema.decodeResult,
  decodeUnknownEither: V4.Schema.decodeUnknownResult
}

export const Scope = { ...V4.Scope, extend: V4.Scope.provide }

export const Stream = {
  ...V4.Stream,
  catchAll: V4.Stream.catch,
  catchAllCause: V4.Stream.catchCause,
  execute: V4.Stream.fromEffectDrain,
  repeatEffect: V4.Stream.fromEffectRepeat,
  repeatValue: (value) => V4.Stream.fromEffectRepeat(V4.Effect.succeed(value)),
  unwrapScoped: V4.Stream.unwrap
}

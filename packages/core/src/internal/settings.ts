/**
 * Turns the options that users write into checked values, with times in milliseconds and `Infinity` for no limit.
 */
import type { DurationInput } from "effect/Duration"
import * as Predicate from "effect/Predicate"
import type { CallOptions, CancelOptions, LayerOptions } from "../Options.js"
import { checkLabels, checkText, illegal, toLimit, toMillis } from "./arguments.js"
import { cancelled, type Verdict } from "./call.js"

export interface Settings {
  readonly timeout: number
  readonly cleanupGrace: number
  readonly maxInFlight: number
  readonly shutdownGrace: number
  readonly stopTimeout: number
  readonly spans: boolean
}

export const readLayerOptions = (options: LayerOptions = {}): Settings => ({
  timeout: toMillis("timeout", options.timeout ?? 0) || Infinity,
  cleanupGrace: toMillis("cleanupGrace", options.cleanupGrace ?? 1000),
  maxInFlight: toLimit("maxInFlight", options.maxInFlight, 1),
  shutdownGrace: toMillis("shutdownGrace", options.shutdownGrace ?? 0),
  stopTimeout: toMillis("stopTimeout", options.stopTimeout ?? 3000),
  spans: options.spans ?? false
})

/** One call's checked options. */
export interface Plan {
  readonly options: CallOptions
  /** `undefined` leaves it to the parent or the layer. */
  readonly timeout: number | undefined
  readonly budget: number
  readonly idleTimeout: number
  readonly cleanupGrace: number
  readonly detached: boolean
}

export type Kind = "run" | "start" | "stream"

const toTimeLimit = (option: string, input: DurationInput): number => (input === 0 ? Infinity : toMillis(option, input))

export const readCallOptions = (options: CallOptions, kind: Kind, interruptible: boolean, layer: Settings): Plan => {
  const { budget, cleanupGrace, idleTimeout, labels, signal, timeout } = options
  checkText("description", options.description)
  if (labels !== undefined) checkLabels("labels", labels)
  if (signal !== undefined && !Predicate.hasProperty(signal, "addEventListener")) {
    throw illegal("signal", signal, "an AbortSignal")
  }
  return {
    options,
    timeout: timeout !== undefined ? toTimeLimit("timeout", timeout) : kind === "stream" ? Infinity : undefined,
    budget: budget === undefined ? Infinity : toMillis("budget", budget),
    idleTimeout: idleTimeout === undefined ? Infinity : toTimeLimit("idleTimeout", idleTimeout),
    cleanupGrace: cleanupGrace === undefined ? layer.cleanupGrace : toMillis("cleanupGrace", cleanupGrace),
    detached: options.detached ?? (kind === "start" || !interruptible)
  }
}

export const readCancelOptions = (options: CancelOptions = {}): Verdict => {
  const reason = options.reason ?? "Requested"
  if (reason !== "Requested" && reason !== "ConnectionLost") {
    throw illegal("reason", reason, '"Requested" or "ConnectionLost"')
  }
  return cancelled(reason, options.details)
}

/**
 * Turns the options that users write into checked copies, with times in milliseconds and `Infinity` for no limit.
 */
import * as Predicate from "effect/Predicate"
import type { CallOptions, CancelOptions, LayerOptions } from "../../Options.js"
import { checkLabels, checkText, illegal, toLimit, toMillis, toTimeLimit } from "./arguments.js"

export type Settings = Readonly<
  Record<"timeout" | "cleanupGrace" | "maxInFlight" | "shutdownGrace" | "stopTimeout", number> &
    Record<"spans" | "annotateLogs" | "openSpans" | "timings" | "metricsByOperation", boolean>
>

export const readLayerOptions = (options: LayerOptions = {}): Settings => ({
  timeout: toMillis("timeout", options.timeout ?? 0) || Infinity,
  cleanupGrace: toMillis("cleanupGrace", options.cleanupGrace ?? 1000),
  maxInFlight: toLimit("maxInFlight", options.maxInFlight, 1),
  shutdownGrace: toMillis("shutdownGrace", options.shutdownGrace ?? 0),
  stopTimeout: toMillis("stopTimeout", options.stopTimeout ?? 3000),
  spans: options.spans ?? false,
  annotateLogs: options.annotateLogs ?? false,
  openSpans: options.openSpans ?? false,
  timings: options.timings ?? true,
  metricsByOperation: options.metricsByOperation ?? false
})

export type Kind = "run" | "start" | "stream"

/** The options of one call. */
export class Plan {
  readonly description: CallOptions["description"]
  readonly describe: CallOptions["describe"]
  readonly operation: CallOptions["operation"]
  readonly guessed: CallOptions["guessed"]
  readonly labels: CallOptions["labels"]
  readonly signal: CallOptions["signal"]
  readonly request: CallOptions["request"]
  readonly essential: CallOptions["essential"]
  readonly auxiliary: CallOptions["auxiliary"]
  readonly limitedAs: CallOptions["limitedAs"]
  readonly refusable: CallOptions["refusable"]
  readonly hasStarted: CallOptions["hasStarted"]
  readonly onOutcome: CallOptions["onOutcome"]
  /** `undefined` leaves it to the parent or the layer. */
  readonly timeout: number | undefined
  readonly defaultTimeout: number
  readonly budget: number
  readonly idleTimeout: number
  readonly cleanupGrace: number
  /** Inside another call: `none` has no parent, `tied` always ends with it, and `loose` only if its caller does. */
  readonly link: "none" | "loose" | "tied"

  constructor(
    readonly kind: Kind,
    options: CallOptions,
    /** Whether the caller is in an interruptible region. */
    readonly interruptible: boolean,
    layer: Settings
  ) {
    const { budget, cleanupGrace, description, detached, idleTimeout, labels, operation, signal, timeout } = options
    checkText("description", description)
    if (typeof operation !== "function") checkText("operation", operation)
    if (labels !== undefined) checkLabels("labels", labels)
    if (signal !== undefined && !Predicate.hasProperty(signal, "addEventListener")) {
      throw illegal("signal", signal, "an AbortSignal")
    }
    this.description = description
    this.operation = operation
    this.guessed = options.guessed
    this.labels = labels && { ...labels }
    this.signal = signal
    this.request = options.request
    this.describe = options.describe
    this.essential = options.essential
    this.auxiliary = options.auxiliary
    this.limitedAs = options.limitedAs
    this.refusable = options.refusable
    this.hasStarted = options.hasStarted
    this.onOutcome = options.onOutcome?.bind(options)
    this.timeout = timeout !== undefined ? toTimeLimit("timeout", timeout) : kind === "stream" ? Infinity : undefined
    this.defaultTimeout = layer.timeout
    this.budget = budget === undefined ? Infinity : toMillis("budget", budget)
    this.idleTimeout = idleTimeout === undefined ? Infinity : toTimeLimit("idleTimeout", idleTimeout)
    this.cleanupGrace = cleanupGrace === undefined ? layer.cleanupGrace : toMillis("cleanupGrace", cleanupGrace)
    if (typeof detached === "boolean") this.link = detached ? "none" : "tied"
    else this.link = kind === "start" || !interruptible ? "none" : "loose"
  }
}

export const readCancelReason = (options: CancelOptions | undefined): "Requested" | "ConnectionLost" => {
  const reason = options?.reason ?? "Requested"
  if (reason === "Requested" || reason === "ConnectionLost") return reason
  throw illegal("reason", reason, '"Requested" or "ConnectionLost"')
}

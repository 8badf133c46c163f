import type { Deferred } from "effect/Deferred"
import type { Ref } from "effect/Ref"
import type { Call } from "./call.js"
import type { Settings } from "./input/settings.js"
import type { Events } from "./observe/events.js"
import type { OperationMetrics } from "./observe/metrics.js"
import type { Recent } from "./observe/recent.js"
import type { Timings } from "./observe/timings.js"
import type { Registry } from "./registry/registry.js"
import type { Signals } from "./signals.js"
import type { Turns } from "./turn.js"
import type { Wakeup } from "./wakeup.js"

/** The parts of one service. */
export interface Engine {
  readonly settings: Settings
  readonly registry: Ref<Registry>
  /** Wakes when a call settles or ends, and when a handler ends. */
  readonly progress: Wakeup
  /** Completes when the service is no longer open. */
  readonly draining: Deferred<void>
  readonly events: Events
  readonly recent: Recent
  readonly timings: Timings
  /** Present with `metricsByOperation`. */
  readonly operationMetrics: OperationMetrics | undefined
  readonly signals: Signals
  readonly turns: Turns
  /** From `timeouts.ts`, which imports the stopping that needs this. */
  readonly restartDeadline: (call: Call) => void
}

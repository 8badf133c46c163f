import type { Deferred } from "effect/Deferred"
import type { Ref } from "effect/Ref"
import type { Settings } from "../input/settings.js"
import type { Events } from "../observe/events.js"
import type { Recent } from "../observe/recent.js"
import type { Pulse } from "../pulse.js"
import type { Registry } from "../state/registry.js"
import type { Signals } from "./signals.js"

/** The parts of one service. */
export interface Engine {
  readonly settings: Settings
  readonly registry: Ref<Registry>
  /** Beats when a call settles or ends, and when a handler ends. */
  readonly progress: Pulse
  /** Completes when the service is no longer open. */
  readonly draining: Deferred<void>
  readonly events: Events
  readonly recent: Recent
  readonly signals: Signals
}

import type { Cancelled, TimeoutError } from "@effect-inflight/core"

/** Why a call was stopped. */
export type Stop = TimeoutError | Cancelled

/**
 * Deadlines, a live list and cancellation for calls that may never answer.
 *
 * @packageDocumentation
 */
export { Durations } from "./Durations.js"
export { Cancelled, isCancelled, isTimeoutError, TimeoutError } from "./Errors.js"
export type { CancelReason, TimeoutReason } from "./Errors.js"
export * as Errors from "./WireErrors.js"
export { Filter } from "./Filter.js"
export type { Handle } from "./Handle.js"
export { Limit } from "./Limit.js"
export type { GroupBy } from "./model/Filter.js"
export type { ActiveLimit } from "./model/Limit.js"
export type { OpenSpan } from "./model/Transaction.js"
export type { CallOptions, CancelOptions, DrainOptions, LayerOptions, ListOptions } from "./Options.js"
export { Outcome } from "./Outcome.js"
export { RemoteError } from "./RemoteError.js"
export type { Drained, Event, Group, LargestGroups, RecentCall, Service, Stats, WaitingOn } from "./Service.js"
export { Status } from "./Status.js"
export { Timing } from "./Timing.js"
export type { TimingWindow } from "./model/Timing.js"
export { Transaction } from "./Transaction.js"
export { TransactionService } from "./TransactionService.js"
export type { TrackEffect, TrackStart, TrackStream } from "./Track.js"

// The types above of these names are aliases. A user's declaration file can name the interfaces behind them only by an export.
export type { Filter as FilterModel } from "./model/Filter.js"
export type { Limit as LimitModel } from "./model/Limit.js"
export type {
  TrackEffect as TrackEffectModel,
  TrackStart as TrackStartModel,
  TrackStream as TrackStreamModel
} from "./model/Track.js"
export type { Timing as TimingModel } from "./model/Timing.js"
export type { Transaction as TransactionModel } from "./model/Transaction.js"

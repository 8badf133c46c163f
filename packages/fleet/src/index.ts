/**
 * The questions of `TransactionService`, put to every process.
 *
 * @packageDocumentation
 */
export { Answers, type Gaps, Group, Listing, Stats, Summary } from "./Answers.js"
export { Fleet } from "./Fleet.js"
export { FleetError } from "./FleetError.js"
export type { Audience, FleetService, LatestOptions } from "./FleetService.js"
export { LimitAdded, LimitRemoved, Limits, LimitSummary } from "./Limits.js"
export { Timings, TimingSummary } from "./Timings.js"

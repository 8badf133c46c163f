/**
 * The questions of `TransactionService`, put to every process.
 *
 * @packageDocumentation
 */
export { Answers, Group, Listing, Stats, Summary } from "./Answers.js"
export { Fleet } from "./Fleet.js"
export { FleetError } from "./FleetError.js"
export type { Audience, FleetService } from "./FleetService.js"

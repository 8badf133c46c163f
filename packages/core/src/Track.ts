import type * as Model from "./model/Track.js"
import type { TransactionService } from "./TransactionService.js"

/** The two forms of `run`. */
export type TrackEffect<Needs = TransactionService> = Model.TrackEffect<Needs>

/** The two forms of `start`. */
export type TrackStart<Needs = TransactionService> = Model.TrackStart<Needs>

/** The two forms of `stream`. */
export type TrackStream<Needs = TransactionService> = Model.TrackStream<Needs>

/**
 * What became of a statement or a transaction that was stopped.
 *
 * - `NeverRan`: it was not sent to the database.
 * - `RolledBack`: it was sent, and none of it has committed or ever will.
 * - `MayHaveCommitted`: anything else. Look, or retry only what is idempotent.
 */
export type Fate = "NeverRan" | "RolledBack" | "MayHaveCommitted"

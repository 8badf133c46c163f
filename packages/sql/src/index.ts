/**
 * SQL statements and transactions as tracked calls, whose timeouts and cancels reach the database.
 *
 * @packageDocumentation
 */
export type { Fate } from "./Fate.js"

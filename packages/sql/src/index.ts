/**
 * SQL statements and transactions as tracked calls, whose timeouts and cancels reach the database.
 *
 * @packageDocumentation
 */
export * as TrackedSql from "./TrackedSql.js"

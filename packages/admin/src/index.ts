/**
 * A JSON API and a live page over `Fleet`, for the person on call.
 *
 * @packageDocumentation
 */
export * as Admin from "./Admin.js"

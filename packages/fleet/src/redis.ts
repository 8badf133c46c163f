/**
 * `Fleet` over Redis publish/subscribe. This entry point needs the `redis` package.
 *
 * @packageDocumentation
 */
export * as RedisFleet from "./RedisFleet.js"

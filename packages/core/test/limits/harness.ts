import type { Service } from "@effect-inflight/core"
import { Effect } from "effect"

export const acme = { labels: { tenant: "acme" } }

export const eachTenant = (max: number) => ({ limits: [{ name: "each tenant", max, per: { label: "tenant" } }] })

export const blockAcme = (service: Service) => service.addLimit({ name: "block", max: 0, filter: acme }, "1 hour")

/** "ran", or the name of the limit that refused it. */
export const attempt = (service: Service, options = {}, work: Effect.Effect<unknown, unknown> = Effect.void) =>
  Effect.match(service.run(work, options), { onSuccess: () => "ran", onFailure: (error: any) => error.limit ?? error })

export const inUse = (service: Service) => Effect.map(service.limits, (all) => all.map(({ running }) => running))

/**
 * Answers `Api`. The two majors differ in how `HttpApiBuilder` decodes a request and words a refusal, so one table of
 * routes serves both.
 */
import type { FleetError, FleetService } from "@effect-inflight/fleet"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as OpenApi from "@effect/platform/OpenApi"
import * as Effect from "effect/Effect"
import { Api } from "../Api.js"
import { CancelRequest } from "../CancelRequest.js"
import { readJson } from "./body.js"
import { cancel } from "./cancel.js"
import { CallQuery, GroupsQuery, LatestQuery, ListQuery, readQuery } from "./query.js"
import { badRequest, forbidden, type Refusal, unavailable } from "./Refusal.js"
import { type Codec, decodeStrictly } from "./schema.js"
import type { Access } from "./tokens.js"

export interface Asked {
  readonly request: HttpServerRequest
  readonly query: URLSearchParams
  readonly access: Access
}

/** Gives the JSON of a 200. */
export type Route = (asked: Asked) => Effect.Effect<unknown, Refusal>

const reading =
  <A, I>(schema: Codec<A, I>, ask: (query: A) => Effect.Effect<unknown, FleetError>): Route =>
  ({ query }) =>
    Effect.flatMap(readQuery(schema, query), (decoded) => Effect.mapError(ask(decoded), unavailable))

/** Refuses a condition, lest the answer be taken for a filtered one. Other parameters pass, as one that defeats a cache. */
const unfiltered =
  (ask: Effect.Effect<unknown, FleetError>): Route =>
  ({ query }) => {
    const condition = [...query.keys()].find((name) => name === "labels" || Object.hasOwn(ListQuery.fields, name))
    return condition === undefined
      ? Effect.mapError(ask, unavailable)
      : Effect.fail(badRequest(`${condition}: is unexpected, since this route takes no filter`))
  }

/** The routes, by method and path below the prefix. */
export const makeRoutes = (fleet: FleetService): ReadonlyMap<string, Route> => {
  // Relative to the description's own address, so that it also holds behind a proxy that rewrites the prefix.
  const description = { ...OpenApi.fromApi(Api), servers: [{ url: ".." }] }
  const routes: Record<string, Route> = {
    "GET /api/transactions": reading(ListQuery, ({ descendants, instance, label, limit, ...filter }) =>
      fleet.list({ ...filter, labels: label }, { descendants, instance, limit })
    ),
    "GET /api/transaction": reading(CallQuery, ({ id, instance }) => fleet.get(instance, id)),
    "GET /api/groups": reading(GroupsQuery, ({ by = "operation", instance, label, ...filter }) =>
      fleet.groups(by, { ...filter, labels: label }, { instance })
    ),
    "GET /api/stats": unfiltered(fleet.stats),
    "GET /api/recent": unfiltered(fleet.recent),
    "GET /api/latest": reading(LatestQuery, (options) => fleet.latest(options)),
    "POST /api/cancel": ({ access, query, request }) => {
      if (access !== "cancel") return Effect.fail(forbidden)
      if (query.size > 0) return Effect.fail(badRequest("A cancel takes no query: put the filter in the body"))
      return readJson(request).pipe(
        Effect.flatMap((body) => decodeStrictly(CancelRequest, body)),
        Effect.flatMap((target) => Effect.mapError(cancel(fleet, target), unavailable))
      )
    },
    "GET /api/access": ({ access }) => Effect.succeed({ canCancel: access === "cancel" }),
    "GET /api/openapi.json": () => Effect.succeed(description)
  }
  return new Map(Object.entries(routes))
}

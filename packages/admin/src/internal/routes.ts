/**
 * Answers `Api`, which gives each endpoint its method and path. The two majors differ in how `HttpApiBuilder` decodes a
 * request and words a refusal, so these handlers serve both.
 */
import type { Codec } from "@effect-inflight/core/adapter"
import type { FleetError, FleetService } from "@effect-inflight/fleet"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as OpenApi from "@effect/platform/OpenApi"
import * as Effect from "effect/Effect"
import { unescape } from "node:querystring"
import { Api } from "../Api.js"
import { CancelRequest } from "../CancelRequest.js"
import { LimitRequest } from "../LimitRequest.js"
import { readJson } from "./body.js"
import { cancel } from "./cancel.js"
import type { EndpointName } from "./endpoints.js"
import { addLimit, removeLimit } from "./limits.js"
import {
  CallQuery,
  GroupsQuery,
  InstanceQuery,
  LatestQuery,
  ListQuery,
  readQuery,
  RemovalQuery,
  TimingsQuery
} from "./query.js"
import { badRequest, forbidden, type Refusal, unavailable } from "./Refusal.js"
import { decodeStrictly } from "./schema.js"
import type { Access } from "./tokens.js"

export interface Asked {
  readonly request: HttpServerRequest
  /** Below the prefix. */
  readonly path: string
  readonly query: URLSearchParams
  readonly access: Access
}

/** Gives the JSON of a 200. */
export type Handler = (asked: Asked) => Effect.Effect<unknown, Refusal>

const reading =
  <A, I>(schema: Codec<A, I>, ask: (query: A) => Effect.Effect<unknown, FleetError>): Handler =>
  ({ query }) =>
    Effect.flatMap(readQuery(schema, query), (decoded) => Effect.mapError(ask(decoded), unavailable))

/** Refuses a condition, lest the answer be taken for a filtered one. Other parameters pass, as one that defeats a cache. */
const unfiltered =
  (ask: Effect.Effect<unknown, FleetError>): Handler =>
  ({ query }) => {
    const condition = [...query.keys()].find((name) => name === "labels" || Object.hasOwn(ListQuery.fields, name))
    return condition === undefined
      ? Effect.mapError(ask, unavailable)
      : Effect.fail(badRequest(`${condition}: is unexpected, since this route takes no filter`))
  }

/** Refuses a query, lest it be taken for a filter. */
const posting =
  <A, I>(
    what: string,
    schema: Codec<A, I>,
    act: (body: A, access: Access) => Effect.Effect<unknown, Refusal>
  ): Handler =>
  ({ access, query, request }) =>
    query.size > 0
      ? Effect.fail(badRequest(`${what} takes no query: put the filter in the body`))
      : readJson(request).pipe(
          Effect.flatMap((body) => decodeStrictly(schema, body)),
          Effect.flatMap((body) => act(body, access))
        )

/** Refuses a body, lest a comment in it be lost. */
const removing =
  (fleet: FleetService): Handler =>
  ({ access, path, query, request }) =>
    Number(request.headers["content-length"]) > 0
      ? Effect.fail(badRequest("A removal takes no body: put the comment in the query"))
      : Effect.flatMap(readQuery(RemovalQuery, query), ({ comment }) =>
          removeLimit(fleet, unescape(path.slice(path.lastIndexOf("/") + 1)), comment, access)
        )

const handlersFor = (fleet: FleetService): Record<EndpointName, Handler> => {
  // Relative to the description's own address, so that it also holds behind a proxy that rewrites the prefix.
  const description = { ...OpenApi.fromApi(Api), servers: [{ url: ".." }] }
  return {
    transactions: reading(ListQuery, ({ descendants, instance, label, limit, ...filter }) =>
      fleet.list({ ...filter, labels: label }, { descendants, instance, limit })
    ),
    transaction: reading(CallQuery, ({ id, instance }) => fleet.get(instance, id)),
    groups: reading(GroupsQuery, ({ by = "operation", instance, label, ...filter }) =>
      fleet.groups(by, { ...filter, labels: label }, { instance })
    ),
    stats: unfiltered(fleet.stats),
    recent: unfiltered(fleet.recent),
    instance: reading(InstanceQuery, ({ instance = fleet.instance }) => fleet.statsOf(instance)),
    latest: reading(LatestQuery, ({ instance, label, limit, ...filter }) =>
      fleet.latest({ filter: { ...filter, labels: label }, instance, limit })
    ),
    timings: reading(TimingsQuery, ({ instance, window = "minute" }) => fleet.timings(window, { instance })),
    limits: reading(InstanceQuery, ({ instance }) =>
      instance === undefined ? fleet.limits : fleet.limitsOf(instance)
    ),
    addLimit: posting("A limit", LimitRequest, (limit, access) => addLimit(fleet, limit, access)),
    removeLimit: removing(fleet),
    cancel: posting("A cancel", CancelRequest, (target, access) => cancel(fleet, target, access)),
    access: ({ access }) => Effect.succeed(access),
    openApi: () => Effect.succeed(description)
  }
}

const forWriters =
  (handler: Handler): Handler =>
  (asked) =>
    asked.access.canCancel ? handler(asked) : Effect.fail(forbidden)

/**
 * Finds the handler for a method and a path below the prefix, in any case. A read token reaches only those of `GET`.
 */
export const makeRouter = (fleet: FleetService): ((method: string, path: string) => Handler | undefined) => {
  const handlers = handlersFor(fleet)
  const routes = Object.values(Api.groups)
    .flatMap(({ endpoints }) => Object.entries(endpoints))
    .map(([name, { method, path }]) => {
      const handler = handlers[name as EndpointName]
      return { method, segments: path.split("/"), handler: method === "GET" ? handler : forWriters(handler) }
    })
  return (method, path) => {
    const asked = path.toLowerCase().split("/")
    const fits = (segments: ReadonlyArray<string>): boolean =>
      segments.length === asked.length && segments.every((it, at) => it.startsWith(":") || it === asked[at])
    return routes.find((route) => route.method === method && fits(route.segments))?.handler
  }
}

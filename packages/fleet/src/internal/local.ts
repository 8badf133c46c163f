import * as Effect from "effect/Effect"
import type { Answers } from "../Answers.js"
import type { Audience, FleetService } from "../FleetService.js"
import { sumLimits } from "./limits.js"
import { checkInstance, checkString, type Member } from "./member.js"
import { onlyAnswer, type Reply, whole } from "./reply.js"
import { sumTimings } from "./timings.js"

/** A fleet of one member. */
export const alone = ({ instance, ...member }: Member): FleetService => {
  const ask = <A>(reply: Effect.Effect<Reply<A>>, audience?: Audience): Effect.Effect<Answers<A>> =>
    audience?.instance === undefined || audience.instance === instance
      ? Effect.map(reply, (reply) => onlyAnswer(instance, reply))
      : Effect.as(checkInstance(audience.instance), { answers: [], unreachable: [] })

  return {
    instance,
    list: (filter, options) => ask(member.list(filter, options), options),
    groups: (by, filter, options) => ask(member.groups(by, filter), options),
    get: (instance, id) =>
      Effect.andThen(checkInstance(instance), ask(Effect.map(member.get(id), whole), { instance })),
    stats: ask(Effect.map(member.stats, whole)),
    statsOf: (instance) => Effect.andThen(checkInstance(instance), ask(Effect.map(member.stats, whole), { instance })),
    recent: ask(member.recent()),
    latest: (options) => ask(member.recent(options?.filter, options?.limit), options),
    timings: (window, options) => Effect.map(ask(member.timings(window), options), sumTimings),
    cancel: (name, id, options) => (name === instance ? member.cancel(id, options) : Effect.succeed(false)),
    cancelWhere: (filter, options) => ask(Effect.map(member.cancelWhere(filter, options), whole), options),
    cancelAll: (options) => ask(Effect.map(member.cancelAll(options), whole), options),
    limits: Effect.map(ask(member.limits.list()), sumLimits),
    limitsOf: (instance) =>
      Effect.andThen(checkInstance(instance), Effect.map(ask(member.limits.list(), { instance }), sumLimits)),
    addLimit: (limit, duration) => Effect.map(member.limits.add(limit, duration), (id) => ({ id, unreachable: [] })),
    removeLimit: (id) =>
      Effect.map(Effect.andThen(checkString("id", id), member.limits.remove(id)), (removed) => ({
        removed,
        unreachable: []
      }))
  }
}

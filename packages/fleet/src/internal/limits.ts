/**
 * A member's limits, under ids that mean the same on every instance, and their sum over a fleet.
 */
import type { ActiveLimit, Limit, Service } from "@effect-inflight/core"
import type { DurationInput } from "@effect-inflight/core/adapter"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { createHash } from "node:crypto"
import type { Answers } from "../Answers.js"
import type { Limits, LimitSummary } from "../Limits.js"
import { fitting, type Reply } from "./reply.js"
import { ANSWER_BYTES } from "./sizes.js"

/** A limit as one member tells of it. */
export type OwnLimit = Omit<LimitSummary, "instances">

export interface MemberLimits {
  /** Gives the limit's id, which is `sharedId` for one that the whole fleet has. */
  readonly add: (limit: Limit, duration: DurationInput, sharedId?: string) => Effect.Effect<string>
  readonly remove: (id: string) => Effect.Effect<boolean>
  readonly list: (bytes?: number) => Effect.Effect<Reply<ReadonlyArray<OwnLimit>>>
}

const digest = (...parts: Array<unknown>): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16)

export const makeMemberLimits = (service: Service, instance: string): MemberLimits => {
  /** By the service's own ids. */
  const sharedIds = new Map<string, string>()

  // Instances that declare the same limit in their layers show it as one. A limit that code adds is its instance's alone.
  const idOf = ({ filter, id, max, name, per, remaining }: ActiveLimit): string =>
    Duration.isFinite(remaining) ? (sharedIds.get(id) ?? digest(instance, id)) : digest(id, name, max, filter, per)

  const summarize = (active: ActiveLimit): OwnLimit => {
    const { filter, max, name, per, refused, running } = active
    const remaining = Duration.isFinite(active.remaining) ? Math.ceil(Duration.toMillis(active.remaining)) : null
    return { id: idOf(active), name, max, ...(filter && { filter }), ...(per && { per }), remaining, running, refused }
  }

  const forgetEnded = Effect.map(service.limits, (active) => {
    for (const id of sharedIds.keys()) if (!active.some((limit) => limit.id === id)) sharedIds.delete(id)
  })

  return {
    add: (limit, duration, sharedId) =>
      Effect.map(Effect.andThen(forgetEnded, service.addLimit(limit, duration)), (added) => {
        if (sharedId !== undefined) sharedIds.set(added.id, sharedId)
        return idOf(added)
      }),
    remove: (id) =>
      Effect.flatMap(service.limits, (active) => {
        const found = active.find((limit) => idOf(limit) === id)
        return found === undefined ? Effect.succeed(false) : service.removeLimit(found.id)
      }),
    list: (bytes = ANSWER_BYTES) => Effect.map(service.limits, (active) => fitting(active, summarize, bytes))
  }
}

const timeLeft = ({ remaining }: OwnLimit): number => remaining ?? Number.MAX_VALUE

export const sumLimits = ({ answers, ...gaps }: Answers<ReadonlyArray<OwnLimit>>): Limits => {
  const byId = new Map<string, OwnLimit & { running: number; refused: number; readonly instances: Array<string> }>()
  for (const { instance, value } of answers) {
    for (const limit of value) {
      const sum = byId.get(limit.id) ?? { ...limit, running: 0, refused: 0, instances: [] }
      sum.running += limit.running
      sum.refused += limit.refused
      sum.instances.push(instance)
      byId.set(limit.id, sum)
    }
  }
  const omitted = Math.max(0, ...answers.map((answer) => answer.omitted ?? 0))
  const limits = [...byId.values()].sort((a, b) => timeLeft(b) - timeLeft(a))
  return { limits, ...(omitted > 0 && { omitted }), ...gaps }
}

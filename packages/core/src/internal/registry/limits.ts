/**
 * Which slots a call gets, and which limit refuses it.
 */
import { ask, type Entry, operationOf, type Running, type Slot } from "../call.js"
import type { Rule } from "../input/limit.js"
import { clockReader, timeOn } from "../time.js"
import { refused, type Stop } from "../verdict.js"
import { callAt, isLive, type Registry, replace, select } from "./registry.js"
import { byLimit, isFull, unused, type Usage } from "./slots.js"

/** How many limits and keys a call remembers that the calls in it have passed. */
const PASSES_KEPT = 100

export const timeLeft = ({ expiry }: Rule, now = timeOn): number => (expiry ? expiry.at - now(expiry.clock) : Infinity)

/** An added limit has no timer: whoever next meets it finds that it has expired. */
export const withoutExpired = (registry: Registry): Registry => {
  if (!registry.limits.at(-1)?.rule.expiry) return registry
  const now = clockReader()
  const limits = registry.limits.filter(({ rule }) => timeLeft(rule, now) > 0)
  return limits.length === registry.limits.length ? registry : { ...registry, limits }
}

/** The operations by which limits know a call. */
const namesOf = (entry: Entry): ReadonlyArray<string> => {
  const { limitedAs } = entry.call.plan
  const names = limitedAs ? [...(ask(() => [...limitedAs()]) ?? []), entry.operation] : [operationOf(entry)]
  return names.filter((name) => typeof name === "string")
}

interface Claim {
  readonly usage: Usage
  readonly slot: Slot
  /** The call neither holds it already, nor shares it with the call that it was made in. */
  readonly isNew: boolean
}

/** One for each of these limits that the call matches. */
const claimsOf = (registry: Registry, entry: Entry, limits: ReadonlyArray<Usage>): Array<Claim> => {
  const names = namesOf(entry)
  const [own, shared] = [byLimit(entry.slots), byLimit(callAt(registry, entry.madeIn)?.slots)]
  return limits.flatMap((usage) => {
    const { id, keyOf } = usage.rule
    const key = keyOf(entry, names)
    if (key === undefined) return []
    const held = [own.get(id), shared.get(id)].find((slot) => slot?.key === key)
    return { usage, slot: held ?? { limitId: id, key, takenBy: entry.call.id }, isNew: held === undefined }
  })
}

const hasPassed = (around: Entry | undefined, { key, limitId }: Slot): boolean =>
  around?._tag === "Running" && around.passed.some((it) => it.limitId === limitId && it.key === key)

/** Gives a call its slots, and notes them in the call that it was made in. */
const hold = (registry: Registry, entry: Entry, slots: ReadonlyArray<Slot>): Registry => {
  const next = replace(registry, entry, { ...entry, slots })
  const around = callAt(next, entry.madeIn)
  const passes = slots.filter((slot) => !hasPassed(around, slot))
  if (around?._tag !== "Running" || passes.length === 0) return next
  return replace(next, around, { ...around, passed: [...around.passed, ...passes].slice(-PASSES_KEPT) })
}

/** Essential calls and cleanup are never refused. */
const isExempt = (registry: Registry, entry: Entry): boolean =>
  entry._tag === "Stopping" || entry.call.plan.essential === true || isLive(registry, entry.cleanupOf)

/**
 * Gives a call the slots of the limits that it now matches, unless one is full for it and `mayRefuse` agrees. The
 * refusal is counted here, and is for the caller to settle the call with.
 */
export const meetLimits = (
  start: Registry,
  entry: Entry,
  mayRefuse: (claim: Claim) => boolean
): [Stop | undefined, Registry] => {
  const registry = withoutExpired(start)
  if (registry.limits.length === 0) return [undefined, registry]
  const claims = claimsOf(registry, entry, registry.limits)
  const full = isExempt(registry, entry)
    ? undefined
    : claims.find((it) => it.isNew && isFull(it.usage, it.slot.key) && mayRefuse(it))?.usage
  if (full === undefined)
    return [
      undefined,
      hold(
        registry,
        entry,
        claims.map(({ slot }) => slot)
      )
    ]
  const { expiry, max, name } = full.rule
  const limits = registry.limits.map((it) => (it === full ? { ...it, refused: it.refused + 1 } : it))
  const blockedFor = max === 0 ? Math.max(timeLeft(full.rule), 0) : undefined
  return [refused({ name, added: expiry !== undefined, blockedFor }), { ...registry, limits }]
}

/**
 * An uninterruptible call follows an earlier one that passed, as a lock's release follows the lock. In a call that is
 * older than the limit, that earlier one may have come before there was a limit to pass.
 */
export const meetLimitsAtStart = (registry: Registry, entry: Running): [Stop | undefined, Registry] =>
  meetLimits(registry, entry, ({ slot, usage }) => {
    const around = callAt(registry, entry.madeIn)
    if (entry.call.plan.interruptible || around === undefined) return true
    return around.call.id >= usage.since && !hasPassed(around, slot)
  })

/** Adds a limit, and counts the calls that it matches, however many they are. */
export const addRule = (start: Registry, rule: Rule): Registry => {
  const usage = unused(rule, start.nextId)
  const ids = new Set(start.limits.map((it) => it.rule.id))
  let registry: Registry = { ...start, limits: [...start.limits, usage], limitsAdded: start.limitsAdded + 1 }
  // Oldest first, so a call has its slot before those that share it. `hold` changes no later call.
  for (const entry of select(registry, () => true)) {
    const [claim] = claimsOf(registry, entry, [usage])
    if (claim) registry = hold(registry, entry, [...entry.slots.filter(({ limitId }) => ids.has(limitId)), claim.slot])
  }
  return registry
}

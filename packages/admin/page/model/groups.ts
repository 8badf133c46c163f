import type { Answers, Group } from "@effect-inflight/fleet"

export const sizeOf = ({ running, stopping }: Group): number => running + stopping

/** The groups of all instances, added up, largest first. */
export const mergeGroups = ({ answers }: Answers<ReadonlyArray<Group>>): Array<Group> => {
  const merged = new Map<string | undefined, Group>()
  for (const group of answers.flatMap(({ value }) => value)) {
    const { oldest = 0, running = 0, stopping = 0 } = merged.get(group.key) ?? {}
    merged.set(group.key, {
      ...group,
      running: running + group.running,
      stopping: stopping + group.stopping,
      oldest: Math.max(oldest, group.oldest)
    })
  }
  return [...merged.values()].sort((a, b) => sizeOf(b) - sizeOf(a) || b.oldest - a.oldest)
}

/** The latest entries in the order of the held ones. One that is gone keeps its place, and new ones join at the end. */
export const keepOrder = <A extends { readonly key?: string | undefined }>(
  held: ReadonlyArray<A>,
  latest: ReadonlyArray<A>,
  whenGone: (entry: A) => A
): Array<A> => [...new Map([...held.map(whenGone), ...latest].map((entry) => [entry.key, entry])).values()]

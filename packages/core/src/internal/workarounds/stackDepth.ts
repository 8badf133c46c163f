/**
 * A forked fiber runs on the present stack, and on Effect 4 so does one that is resumed or interrupted. Along a chain of
 * thousands of calls that would overflow it.
 *
 * Needed by: "10,000 nested calls return, and can be cancelled from the top".
 */
const MAX_DEPTH = 16

let depth = 0
const postponed: Array<() => void> = []

export const isStackDeep = (): boolean => depth >= MAX_DEPTH

/** Runs a task at once. If the stack is deep, the task must go no deeper. */
export const countingDepth = (task: () => void): void => {
  depth++
  try {
    task()
    while (depth === 1 && postponed.length > 0) for (const next of postponed.splice(0)) next()
  } finally {
    depth--
  }
}

/** Runs a task at once or, when the stack is too deep, as soon as it has unwound, which is in another async context. */
export const withBoundedStack = (task: () => void): void =>
  depth > MAX_DEPTH ? void postponed.push(task) : countingDepth(task)

/** What became of a write that was stopped. */
export type Fate = "NeverRan" | "RolledBack" | "MayHaveCommitted"

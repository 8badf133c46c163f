/**
 * An immutable map of calls by id: a tree in which each digit of the id, in base 16, picks a branch.
 *
 * Ids are consecutive, so they need no hash, and a scan meets the calls oldest first, which a `HashMap` would not give.
 */
import type { Entry } from "../call.js"

const WIDTH = 16

/** It holds the ids from `first` on, `step` of them in each branch. At least two branches are filled. */
class Node {
  readonly _tag = "Node"

  constructor(
    readonly first: number,
    readonly step: number,
    readonly branches: ReadonlyArray<IdTree>
  ) {}
}

export type IdTree = Node | Entry | undefined

const vacant: ReadonlyArray<IdTree> = Array.from({ length: WIDTH })

const firstOf = (calls: Node | Entry): number => (calls._tag === "Node" ? calls.first : calls.call.id)

const branchOf = ({ first, step }: Node, id: number): number => Math.floor((id - first) / step)

const covers = ({ first, step }: Node, id: number): boolean => id >= first && id < first + step * WIDTH

/** The narrowest node over both. */
const join = (calls: Node | Entry, entry: Entry): Node => {
  const [a, b] = [firstOf(calls), entry.call.id]
  let step = 1
  while (Math.floor(a / (step * WIDTH)) !== Math.floor(b / (step * WIDTH))) step *= WIDTH
  const branches = vacant.slice()
  const node = new Node(b - (b % (step * WIDTH)), step, branches)
  branches[branchOf(node, a)] = calls
  branches[branchOf(node, b)] = entry
  return node
}

export const get = (calls: IdTree, id: number): Entry | undefined => {
  if (calls?._tag === "Node") return covers(calls, id) ? get(calls.branches[branchOf(calls, id)], id) : undefined
  return calls?.call.id === id ? calls : undefined
}

/** Puts an entry under its id, or, given none, removes what is there. */
export const set = (calls: IdTree, id: number, entry: Entry | undefined): IdTree => {
  if (calls === undefined) return entry
  if (calls?._tag === "Node" && covers(calls, id)) {
    const at = branchOf(calls, id)
    const branches = calls.branches.slice()
    branches[at] = set(branches[at], id, entry)
    const left = branches[at] ? branches : branches.filter(Boolean)
    return left.length === 1 ? left[0] : new Node(calls.first, calls.step, branches)
  }
  if (firstOf(calls) === id) return entry
  return entry ? join(calls, entry) : calls
}

/** Oldest first. */
export const forEach = (calls: IdTree, visit: (entry: Entry) => void): void => {
  if (calls?._tag === "Node") for (const branch of calls.branches) forEach(branch, visit)
  else if (calls) visit(calls)
}

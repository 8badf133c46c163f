/**
 * An immutable map of calls by id.
 *
 * Neighbouring ids share a block, so that a scan meets the calls in the order in which they were allocated. Over 100,000
 * calls that is several times faster than the order of their hashes. And since a call changes twice in a row as it starts
 * and twice as it ends, the one that last did either is kept beside the blocks, which halves the copying.
 */
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import type { Entry } from "./call.js"

const WIDTH = 16

type Block = ReadonlyArray<Entry | undefined>
type Blocks = HashMap.HashMap<number, Block>

const vacant: Block = Array.from({ length: WIDTH })

const keyOf = (id: number): number => Math.floor(id / WIDTH)

const blockOf = (blocks: Blocks, id: number): Block => Option.getOrUndefined(HashMap.get(blocks, keyOf(id))) ?? vacant

const put = (blocks: Blocks, id: number, entry: Entry | undefined): Blocks => {
  const block = blockOf(blocks, id).slice()
  block[id % WIDTH] = entry
  return entry || block.some(Boolean) ? HashMap.set(blocks, keyOf(id), block) : HashMap.remove(blocks, keyOf(id))
}

export class Calls {
  constructor(
    readonly size: number = 0,
    private readonly blocks: Blocks = HashMap.empty(),
    private readonly latest?: Entry
  ) {}

  get(id: number): Entry | undefined {
    return this.latest?.call.id === id ? this.latest : blockOf(this.blocks, id)[id % WIDTH]
  }

  forEach(visit: (entry: Entry) => void): void {
    for (const [, block] of [...this.blocks].sort(([a], [b]) => a - b))
      for (const entry of block) if (entry) visit(entry)
    if (this.latest) visit(this.latest)
  }

  /** `before` is what the map holds under the id. */
  replace(id: number, before: Entry | undefined, after: Entry | undefined): Calls {
    const { blocks, latest } = this
    const size = this.size - Number(before !== undefined) + Number(after !== undefined)
    if (latest?.call.id === id) return new Calls(size, blocks, after)
    if (after === undefined || before?._tag === after._tag) return new Calls(size, put(blocks, id, after), latest)
    const rest = before ? put(blocks, id, undefined) : blocks
    return new Calls(size, latest ? put(rest, latest.call.id, latest) : rest, after)
  }
}

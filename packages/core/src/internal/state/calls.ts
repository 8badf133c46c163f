/**
 * An immutable map of calls by id. A call changes twice in a row as it starts, and twice as it ends, so the one that
 * last did either is kept beside the `HashMap`. That halves the copying.
 */
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import type { Entry } from "./call.js"

export class Calls {
  constructor(
    private readonly latest?: Entry,
    private readonly others: HashMap.HashMap<number, Entry> = HashMap.empty()
  ) {}

  get size(): number {
    return HashMap.size(this.others) + Number(this.latest !== undefined)
  }

  get(id: number): Entry | undefined {
    return this.latest?.call.id === id ? this.latest : Option.getOrUndefined(HashMap.get(this.others, id))
  }

  forEach(visit: (entry: Entry) => void): void {
    HashMap.forEach(this.others, visit)
    if (this.latest) visit(this.latest)
  }

  /** `before` is what the map holds under the id. */
  replace(id: number, before: Entry | undefined, after: Entry | undefined): Calls {
    const { latest, others } = this
    if (latest?.call.id === id) return new Calls(after, others)
    if (after === undefined) return new Calls(latest, HashMap.remove(others, id))
    if (before?._tag === after._tag) return new Calls(latest, HashMap.set(others, id, after))
    const rest = before ? HashMap.remove(others, id) : others
    return new Calls(after, latest ? HashMap.set(rest, latest.call.id, latest) : rest)
  }
}

import { expect, it } from "@effect/vitest"
import { FastCheck as fc } from "effect"
import * as Calls from "../src/internal/registry/idTree.js"

const all = (calls) => {
  const found: Array<unknown> = []
  Calls.forEach(calls, (entry) => found.push(entry))
  return found
}

// Clusters of neighbours, on both sides of the edges between branches, and past 32 bits.
const anyId = fc
  .tuple(fc.constantFrom(10, 64, 4096, 2 ** 32, 2 ** 48), fc.integer({ min: -9, max: 9 }))
  .map(([centre, offset]) => centre + offset)

it("the calls agree with a Map, come oldest first, and no change alters an earlier value", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(anyId, fc.boolean()), { minLength: 50, maxLength: 300 }), (changes) => {
      const model = new Map<number, any>()
      const history: Array<[Calls.Calls, Array<unknown>]> = []
      let calls: Calls.Calls
      for (const [step, [id, puts]] of changes.entries()) {
        if (puts) model.set(id, { call: { id }, step })
        else model.delete(id)
        calls = Calls.set(calls, id, model.get(id))
        for (const near of [id - 1, id, id + 1]) expect(Calls.get(calls, near)).toBe(model.get(near))
        history.push([calls, [...model.values()].sort((a, b) => a.call.id - b.call.id)])
      }
      for (const [earlier, entries] of history) expect(all(earlier)).toEqual(entries)
      expect([...model.keys()].reduce((rest, id) => Calls.set(rest, id, undefined), calls)).toBeUndefined()
    }),
    { numRuns: 30 }
  )
})

it("what is no id finds nothing", () => {
  const calls = [1, 2, 100].reduce((some: Calls.Calls, id) => Calls.set(some, id, { call: { id } } as any), undefined)
  for (const id of [0, -1, 1.5, NaN, Infinity]) expect(Calls.get(calls, id)).toBeUndefined()
})

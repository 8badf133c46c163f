import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { caller, test } from "./harness.js"
import { outputOf } from "./programs/outputOf.js"

describe("size", () => {
  const nest = (service, depth: number, innermost) =>
    depth === 0 ? innermost : service.run(Effect.suspend(() => nest(service, depth - 1, innermost)))

  test("10,000 nested calls return, and can be cancelled from the top", function* (service) {
    expect(yield* nest(service, 10_000, Effect.succeed("deep"))).toBe("deep")
    const waiting = yield* caller(nest(service, 10_000, Effect.never))
    expect(yield* service.cancelWhere({ parentId: 10_001 })).toBe(9999)
    expect((yield* waiting.error).reason).toBe("Requested")
  })

  test(
    "a span under 4,000 calls is shown in the nearest 100 and the outermost, so that noting it costs no more",
    function* (service) {
      yield* caller(nest(service, 4000, Effect.withSpan(Effect.never, "query")))
      const showing = (yield* service.list()).filter(({ openSpans }) => openSpans!.length > 0).map(({ id }) => id)
      expect(showing).toEqual([1, ...Array.from({ length: 101 }, (_, at) => 3900 + at)])
      yield* service.cancelAll()
    },
    { openSpans: true }
  )

  test("100,000 children end with their parent", function* (service) {
    const forever = Effect.async<void>((_resume) => void _resume)
    const child = service.start(forever, { detached: false })
    yield* service.run(Effect.repeatN(child, 99_999))
    expect((yield* service.stats).cancelled).toBe(100_000)
  })
})

it.each(["work", "onOutcome"])(
  "a chain of 100,000 jobs, each started by the %s of the last, holds on to none of them",
  async (link) => {
    const heaps = JSON.parse(await outputOf("job-chain", link, 300_000))
    // Bytes for each job: one object kept for each would be more.
    expect((heaps[9] - heaps[0]) / 90_000).toBeLessThan(16)
  },
  300_000
)

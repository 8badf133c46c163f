import { TransactionService } from "@effect-inflight/core"
import { describe } from "@effect/vitest"
import { Chunk, Effect, Exit, Stream } from "effect"
import { after, diary, outcome, same } from "./bothWays.js"

const collect = (stream) => Effect.map(Stream.runCollect(stream), Chunk.toArray)

const ticks = (count: number) => Stream.mapEffect(Stream.range(1, count).pipe(Stream.rechunk(1)), (n) => after(10, n))

same(
  "a stream whose elements each have a limit",
  function* (limit) {
    const each = (millis: number) => outcome(limit(after(millis, millis), 100))
    return yield* collect(Stream.mapEffect(Stream.make(50, 500, 20), each, { concurrency: 3 }))
  },
  [50, "timeout", 20]
)

describe.each([
  ["an untracked stream", (stream) => stream],
  ["a tracked stream", (stream) => TransactionService.stream(stream)]
])("%s", (_, track) => {
  const withRelease = (note, source) =>
    Stream.flatMap(
      Stream.unwrapScoped(
        Effect.as(
          Effect.acquireRelease(Effect.void, (_, exit) =>
            note(Exit.isSuccess(exit) ? "commit" : Exit.isInterrupted(exit) ? "abort" : "rollback")
          ),
          Stream.make(0)
        )
      ),
      () => source
    )

  for (const [how, consume, released] of [
    ["is read to its end", (stream) => collect(stream), "commit"],
    ["is cut short by take", (stream) => collect(Stream.take(stream, 2)), "commit"],
    ["meets a consumer that fails", (stream) => Stream.runForEach(stream, () => Effect.fail("no")), "rollback"],
    ["meets a consumer that hangs", (stream) => Stream.runForEach(stream, () => Effect.never), "abort"]
  ] as Array<[string, any, string]>) {
    same(
      `that ${how} is released with a ${released}`,
      function* (limit) {
        const { note, notes } = diary()
        yield* outcome(limit(consume(track(withRelease(note, ticks(5)))), 1000))
        return notes
      },
      [released]
    )
  }

  same(
    "that is opened under a limit can be read to its end after it",
    function* (limit) {
      const open = Effect.flatMap(Stream.toPull(track(ticks(8))), (pull) => Effect.map(pull, (first) => [first, pull]))
      const [first, pull] = yield* limit(open, 15)
      const rest = yield* Effect.replicateEffect(pull, 7)
      return [first, ...rest].flatMap((batch) => [...batch])
    },
    [1, 2, 3, 4, 5, 6, 7, 8]
  )
})

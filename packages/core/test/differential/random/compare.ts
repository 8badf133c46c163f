import { expect } from "vitest"
import { print, type Program, sample, smaller } from "./programs.js"
import { plain, simulate, tracked } from "./simulation.js"

const compare = async (program: Program) => {
  const expected = await simulate(program, plain)
  if (expected.tied) return { verdict: "tied" } as const
  const { story } = await simulate(program, tracked)
  const verdict = story.join() === expected.story.join() ? "same" : "different"
  return { verdict, expected: expected.story, story }
}

const shrink = async (program: Program): Promise<Program> => {
  for (const each of smaller(program)) if ((await compare(each)).verdict === "different") return shrink(each)
  return program
}

/** Runs random programs plain and tracked. It fails with the smallest form of the first whose two stories differ. */
export const expectSameBothWays = async (seed: number, count: number) => {
  const found = { same: [], different: [], tied: [] } as Record<string, Array<Program>>
  for (const program of sample(seed, count)) found[(await compare(program)).verdict].push(program)

  if (found.different.length > 0) {
    const smallest = await shrink(found.different[0])
    const { expected, story } = await compare(smallest)
    const tally = `${found.different.length} of ${count} programs differ with the seed ${seed}`
    expect(story, `${tally}. Expected is plain, and received is tracked, for:\n\n${print(smallest)}\n\n`).toEqual(
      expected
    )
  }
  expect(found.different).toEqual([])
  expect(found.tied.length, "programs left out for a tie").toBeLessThanOrEqual(Math.ceil(count / 10))
}

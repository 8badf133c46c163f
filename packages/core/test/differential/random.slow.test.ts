import { it } from "vitest"
import { expectSameBothWays } from "./random/compare.js"

const { RANDOM_PROGRAMS = 4000, RANDOM_SEED = 1 } = process.env

it("thousands of random programs do the same plain and tracked", { timeout: 3_600_000 }, () =>
  expectSameBothWays(Number(RANDOM_SEED), Number(RANDOM_PROGRAMS))
)

import { it } from "vitest"
import { expectSameBothWays } from "./random/compare.js"

it("random programs give the same results, side effects and times of release, plain and tracked", () =>
  expectSameBothWays(0, 200))

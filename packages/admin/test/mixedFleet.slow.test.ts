import { RedisFleet } from "@effect-inflight/fleet/redis"
import { Effect, Exit, Scope } from "effect"
import { expect, it, onTestFinished } from "vitest"
import { addLimit, button, limitRow, names, shows, signIn, soon } from "../../../support/adminPage.js"
import { fleetMember } from "../../../support/fleetMember.js"
import { chromium, find, redis } from "../../../support/programs.js"
import { redisServer } from "../../../support/redisServer.js"
import { backend, token } from "./harness.js"

const builds = [3, 4, "0.1"] as const

it.skipIf(find(chromium) === undefined || find(redis) === undefined)(
  "one page lists and cancels on Effect 3, Effect 4 and release 0.1, and says what the last cannot answer",
  { timeout: 180_000 },
  async () => {
    const scope = Effect.runSync(Scope.make())
    onTestFinished(() => Effect.runPromise(Scope.close(scope, Exit.void)))
    const start = <A>(part: Effect.Effect<A, unknown, Scope.Scope>) =>
      Effect.runPromise(Effect.provideService(part, Scope.Scope, scope))
    const { url: redisUrl } = await start(redisServer())
    const members = []
    for (const build of builds) {
      const member = await start(fleetMember({ url: redisUrl, instance: `on-${build}`, build }))
      for (const job of ["export", "import", "index"]) {
        await start(member.hang({ description: `${job} on ${build}`, operation: job }))
      }
      members.push(member)
    }
    const old = members[2].instance
    const { url } = await backend({
      fleet: RedisFleet.layer({ url: redisUrl, instance: "page", replyTimeout: "5 seconds" })
    })
    const page = await signIn(url, token)
    const cannot = `${old} runs an older version, which cannot answer this.`

    await shows(page, "At least 6 calls in 3 groups")
    await shows(page, cannot)
    await button(page, "export").click()
    await button(page, "Cancel filtered").click()
    await shows(page.getByRole("dialog"), cannot)
    await button(page, "Yes, cancel").click()
    await shows(page, `Cancelled 2 calls. ${cannot}`)

    await button(page, `List the calls of ${old}`).click()
    await names(page).toEqual(["export on 0.1", "import on 0.1", "index on 0.1"])
    await button(page, "export on 0.1").click()
    await shows(page.getByRole("dialog"), cannot)
    await button(page, "Cancel this call").click()
    await button(page, "Yes, cancel").click()
    await shows(page, "Cancelled 1 call.")

    await button(page, "Clear").click()
    await page.getByLabel("Description").fill("import")
    await names(page).toEqual(builds.map((build) => `import on ${build}`))
    await button(page, "Cancel filtered").click()
    await button(page, "Yes, cancel").click()
    await shows(page, "Cancelled 3 calls.")

    await button(page, "Clear").click()
    await names(page).toEqual(builds.map((build) => `index on ${build}`))
    await button(page, "Instances").click()
    await soon(() => page.locator("tr", { hasText: old }).innerText()).toMatch(/Older version\s+1\s/)
    for (const member of members) expect(await start(member.outcomes)).toHaveLength(2)

    await button(page, "Timings").click()
    await button(page, "Last hour").click()
    await soon(() =>
      page
        .locator("tr", { has: button(page, "import") })
        .locator(".cancelled")
        .textContent()
    ).toBe("2")
    await shows(page, cannot)
    await page.getByLabel("Description").fill("index")
    await addLimit(page, { max: 5, duration: "1h", why: "slow index" })
    await shows(page.getByRole("status"), `${old} runs an older version, which cannot apply a limit.`)
    await soon(() => limitRow(page, "slow index").innerText()).toMatch(/on 3 of 4 instances\s+2\s+0\s/)
  }
)

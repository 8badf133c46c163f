import { RedisFleet } from "@effect-inflight/fleet/redis"
import { Effect, Exit, Scope } from "effect"
import { expect, it, onTestFinished } from "vitest"
import { button, names, shows, signIn } from "../../../support/adminPage.js"
import { chromium, find, redis } from "../../../support/programs.js"
import { redisServer } from "../../../support/redisServer.js"
import { backend, token } from "./harness.js"

it.skipIf(find(chromium) === undefined || find(redis) === undefined)(
  "without Redis the page offers the instance that serves it, and cancels nowhere else until it shows them all again",
  { timeout: 180_000 },
  async () => {
    const scope = Effect.runSync(Scope.make())
    onTestFinished(() => Effect.runPromise(Scope.close(scope, Exit.void)))
    const startRedis = (port?: number) =>
      Effect.runPromise(Effect.provideService(redisServer({ port }), Scope.Scope, scope))
    const { port, stop, url } = await startRedis()
    const member = (instance: string) =>
      backend({ fleet: RedisFleet.layer({ url, instance, replyTimeout: "3 seconds" }) })
    const [here, there] = [await member("here"), await member("there")]
    for (const description of ["export", "import"]) await here.hang({ description })
    await there.hang({ description: "export there" })
    await Effect.runPromise(stop)

    const page = await signIn(`${here.url}?view=calls`, token)
    await button(page, "Show this instance alone").click()
    await shows(page, `Showing only ${here.instance}.`)
    await names(page).toEqual(["export", "import"])
    await button(page, "Cancel import").click()
    await shows(page.locator(".recent"), "Cancelled on request")
    await button(page, "Timings").click()
    await names(page).toEqual(["All other calls"])
    await page.getByLabel("Description").fill("export")
    await button(page, "Limit filtered").click()
    await shows(page.getByRole("dialog"), "Limits need the fleet")
    await button(page, "Close").click()

    await startRedis(port)
    await shows(page, "The fleet answers again.")
    await button(page, "Cancel all").click()
    await shows(page.getByRole("dialog"), "Cancel 1 matching call?")
    await button(page, "Yes, cancel").click()
    await shows(page, "Cancelled 1 call.")
    await button(page, "Show all instances").click()
    await button(page, "Calls").click()
    await names(page).toEqual(["export there"])
    expect([await here.running(), await there.running()]).toEqual([0, 1])
  }
)

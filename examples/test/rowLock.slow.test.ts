// The test knows only the alert, and follows the manual's steps.
import { PgClient } from "@effect/sql-pg"
import { Effect, Redacted } from "effect"
import { readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { button, fact, names, shows, soon } from "../../support/adminPage.js"
import { chromium, find, postgres } from "../../support/programs.js"
import { eventually } from "../../support/soon.js"
import { stage } from "./stage.js"

const manual = readFileSync(new URL("../../docs/databases.md", import.meta.url), "utf8")
const [, whoBlocks] = /```sql\n([^`]+)```/.exec(manual)

it.skipIf(find(chromium) === undefined || find(postgres) === undefined)(
  "an operator follows a row lock to the request that holds it, and frees the checkouts",
  { timeout: 240_000 },
  async () => {
    const { alert, cause, page, rows } = await stage("lock")
    await button(page, "UPDATE stock").click()
    await soon(() => button(rows, "db.phase:running").count()).toBe(5)
    await soon(() => button(rows, "db.phase:pool").count()).toBe(7)

    const [{ pid }] = await eventually(
      Effect.flatMap(PgClient.PgClient, (sql) => sql.unsafe(whoBlocks)),
      (holders) => expect(holders).toHaveLength(1)
    ).pipe(Effect.provide(PgClient.layer({ url: Redacted.make(alert.split(" ").at(-1)) })), Effect.runPromise)
    await button(page, "Clear").click()
    await page.getByRole("search").getByLabel("Labels").fill(`db.pid:${pid}`)
    await names(page).toEqual(["TRANSACTION"])
    await rows.locator(".open").click()
    const holder = fact(page, "Parent").getByRole("button")
    const found = await holder.textContent()
    expect(found).toBe(await cause())

    await button(page, "Close").click()
    await button(page, "Clear").click()
    await button(page, `Cancel ${found}`).click()
    await shows(page, /^Cancelled \d calls?\.$/)
    await page.mouse.move(0, 0)
    // The other two stocktakes, each with its transaction.
    await names(page).toHaveLength(4)
  }
)

import type { JSX } from "preact"
import { useEffect, useMemo, useState } from "preact/hooks"
import { type Cancelled, clientFor, type Reply } from "./api.js"
import { Calls } from "./Calls.js"
import { Confirm } from "./Confirm.js"
import { toCancelFilter, toQuery, useFilter, withLabel } from "./filter.js"
import { FilterForm } from "./FilterForm.js"
import { cut, nameOf, plural } from "./format.js"
import { total } from "./history.js"
import { Overview } from "./Overview.js"
import { usePoll } from "./poll.js"
import { Recent } from "./Recent.js"
import { MAX_ROWS, type Row } from "./rows.js"
import { Status } from "./Status.js"

interface Props {
  readonly token: string
  readonly onSignOut: (refused: boolean) => void
}

const NOTICE_TIME = 8000

const report = (reply: Reply<Cancelled>): string => {
  if (!reply.ok) return reply.status === 0 ? "No answer: the cancel may not have arrived." : cut(reply.message)
  const { cancelled, unreachable } = reply.value
  const done = cancelled === 0 ? "Nothing was left to cancel." : `Cancelled ${plural(cancelled, "call")}.`
  return unreachable.length === 0 ? done : `${done} No answer from ${cut(unreachable.join(", "))}.`
}

export const Dashboard = ({ onSignOut, token }: Props): JSX.Element => {
  const client = useMemo(() => clientFor(token), [token])
  const [filter, setFilter] = useFilter()
  const query = toQuery(filter)
  const access = usePoll(client.access)
  const stats = usePoll(client.stats)
  const recent = usePoll(client.recent)
  const listing = usePoll(() => client.transactions(query, MAX_ROWS), query)
  const [asking, setAsking] = useState<"filtered" | "all" | Row>()
  const [notice, setNotice] = useState<{ readonly text: string }>()

  useEffect(() => {
    if (access.problem?.status === 401) onSignOut(true)
  }, [access.problem])
  useEffect(() => {
    const timer = setTimeout(() => setNotice(undefined), NOTICE_TIME)
    return () => clearTimeout(timer)
  }, [notice])

  const cancel = (what: "filtered" | "all" | Row): void => {
    const target =
      what === "all"
        ? { all: true }
        : what === "filtered"
          ? { filter: toCancelFilter(query) }
          : { instance: what.instance, id: what.call.id }
    void client.cancel(target).then((reply) => setNotice({ text: report(reply) }))
  }

  const canCancel = access.value?.canCancel === true
  const running = stats.value === undefined ? 0 : total(stats.value, "running")
  // Stopping calls are listed, but already have their outcome.
  const matching = (listing.value?.answers ?? []).reduce(
    (sum, { value }) => sum + value.total - value.transactions.filter(({ state }) => state === "stopping").length,
    0
  )
  const badFilter = listing.problem?.status === 400 ? listing.problem.message : undefined

  return (
    <>
      <header>
        <h1>In flight</h1>
        <Status stats={stats} problem={stats.problem ?? (badFilter === undefined ? listing.problem : undefined)} />
        {access.value?.canCancel === false && <span class="badge">Read only</span>}
        <button onClick={() => onSignOut(false)}>Sign out</button>
      </header>
      <main class={stats.problem === undefined ? "" : "stale"}>
        <Overview stats={stats} />
        <section class="card calls" aria-label="Calls">
          <div class="toolbar">
            <FilterForm filter={filter} onChange={setFilter} />
            {canCancel && (
              <div class="actions">
                <button class="danger" disabled={query === "" || matching === 0} onClick={() => setAsking("filtered")}>
                  Cancel filtered
                </button>
                <button class="danger" disabled={running === 0} onClick={() => setAsking("all")}>
                  Cancel all
                </button>
              </div>
            )}
          </div>
          <Calls
            key={query}
            listing={listing.value}
            filtered={query !== ""}
            problem={listing.problem && (badFilter ?? "The calls cannot be listed right now.")}
            onLabel={(pair) => setFilter(withLabel(filter, pair))}
            onCancel={canCancel ? (row, sure) => (sure ? cancel(row) : setAsking(row)) : undefined}
          />
        </section>
        <Recent recent={recent.value} />
      </main>
      <p class="notice" role="status">
        {notice?.text}
      </p>
      {asking !== undefined && (
        <Confirm
          question={
            typeof asking === "object"
              ? `Cancel ${nameOf(asking.call)}?`
              : asking === "all"
                ? `Cancel all ${plural(running, "running call")}?`
                : `Cancel ${plural(matching, "matching call")}?`
          }
          conditions={asking === "filtered" ? [...new URLSearchParams(query)] : []}
          onClose={(confirmed) => {
            setAsking(undefined)
            if (confirmed) cancel(asking)
          }}
        />
      )}
    </>
  )
}

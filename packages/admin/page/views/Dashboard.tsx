import type { JSX } from "preact"
import { useEffect, useMemo, useState } from "preact/hooks"
import { clientFor } from "../model/api.js"
import { toCancelFilter } from "../model/filter.js"
import { usePlace } from "../model/place.js"
import { usePoll } from "../model/poll.js"
import { reportCancel } from "../model/reports.js"
import { keyOf, type Located } from "../model/rows.js"
import { Confirm } from "./Confirm.js"
import { Detail } from "./Detail.js"
import { Dialog } from "./Dialog.js"
import { InFlight } from "./InFlight.js"
import { useNotices } from "./notices.js"
import { Overview } from "./Overview.js"
import { Recent } from "./Recent.js"
import { type Session, SessionContext, type Target } from "./session.js"
import { Status } from "./Status.js"

interface Props {
  readonly token: string
  readonly onSignOut: (refused: boolean) => void
}

const toRequest = (target: Target): object => {
  if (target === "all") return { all: true }
  return "filter" in target
    ? { filter: toCancelFilter(target.filter) }
    : { instance: target.instance, id: target.call.id }
}

export const Dashboard = ({ onSignOut, token }: Props): JSX.Element => {
  const client = useMemo(() => clientFor(token), [token])
  const [place, go] = usePlace()
  const access = usePoll(client.access)
  const stats = usePoll(client.stats)
  const [opened, open] = useState<Located>()
  const [asking, ask] = useState<Target>()
  const [notices, announce] = useNotices()

  useEffect(() => {
    if (access.problem?.status === 401) onSignOut(true)
  }, [access.problem])

  const send = (target: Target): void => announce("Cancelling…", client.cancel(toRequest(target)).then(reportCancel))

  const session: Session = {
    ...{ client, stats, place, go, open },
    list: (filter) => {
      open(undefined)
      go({ view: "calls", filter })
    },
    cancel: access.value?.canCancel ? (target, how) => (how === "at once" ? send(target) : ask(target)) : undefined
  }

  return (
    <SessionContext.Provider value={session}>
      <header>
        <h1>In flight</h1>
        <Status stats={stats} />
        {access.value?.canCancel === false && <span class="badge">Read only</span>}
        <button onClick={() => onSignOut(false)}>Sign out</button>
      </header>
      <main class={stats.stale ? "stale" : ""}>
        {/* The size of the fleet decides how much each view asks for, so they wait for the counts. */}
        {(stats.value ?? stats.problem) && (
          <>
            <InFlight />
            <Overview stats={stats} />
            <Recent />
          </>
        )}
      </main>
      {notices}
      {opened !== undefined && (
        <Dialog name="detail" onClose={() => open(undefined)}>
          <Detail key={keyOf(opened.instance, opened.call.id)} located={opened} />
        </Dialog>
      )}
      {asking !== undefined && (
        <Confirm
          target={asking}
          onClose={(confirmed) => {
            ask(undefined)
            if (!confirmed) return
            open(undefined)
            send(asking)
          }}
        />
      )}
    </SessionContext.Provider>
  )
}

import type { JSX } from "preact"
import { useEffect, useMemo, useState } from "preact/hooks"
import { clientFor } from "../model/api.js"
import { usePlace } from "../model/place.js"
import { usePoll } from "../model/poll.js"
import { keyOf, type Located } from "../model/rows.js"
import { useActions } from "./actions.js"
import { Detail } from "./Detail.js"
import { Dialog } from "./Dialog.js"
import { Header } from "./Header.js"
import { InFlight } from "./InFlight.js"
import { Overview } from "./Overview.js"
import { Recent } from "./Recent.js"
import { type Session, SessionContext } from "./session.js"

interface Props {
  readonly token: string
  readonly onSignOut: (refused: boolean) => void
}

export const Dashboard = ({ onSignOut, token }: Props): JSX.Element => {
  // The one instance that is shown while the fleet cannot be asked. Only the operator widens it, as it bounds a cancel.
  const [only, showOnly] = useState<string>()
  const fleet = useMemo(() => clientFor(token), [token])
  const client = useMemo(() => clientFor(token, only), [token, only])
  const [place, go] = usePlace()
  const access = usePoll(client.access)
  const stats = usePoll(client.stats, only)
  const limits = usePoll(client.limits, only)
  const [opened, open] = useState<Located>()
  const [actions, outcomeOfActions] = useActions(client, only, () => open(undefined))

  useEffect(() => {
    if (access.problem?.status === 401) onSignOut(true)
  }, [access.problem])

  const session: Session = {
    ...{ client, stats, limits, place, go, open },
    list: (filter) => {
      open(undefined)
      go({ view: "calls", filter })
    },
    actions: access.value?.canCancel ? actions : undefined
  }

  return (
    <SessionContext.Provider value={session}>
      <Header access={access.value} fleet={fleet} only={only} onOnly={showOnly} onSignOut={() => onSignOut(false)} />
      <main key={only} class={stats.stale ? "stale" : ""}>
        {/* The size of the fleet decides how much each view asks for, so they wait for the counts. */}
        {(stats.value ?? stats.problem) && (
          <>
            <InFlight />
            <Overview stats={stats} />
            <Recent />
          </>
        )}
      </main>
      {opened !== undefined && (
        <Dialog name="detail" onClose={() => open(undefined)}>
          <Detail key={keyOf(opened.instance, opened.call.id)} located={opened} />
        </Dialog>
      )}
      {outcomeOfActions}
    </SessionContext.Provider>
  )
}

import type { JSX } from "preact"
import { useState } from "preact/hooks"

interface Notice {
  readonly text: string
  readonly pending: boolean
}

/** Shows `doing` for as long as an action takes, and then its report, if it has one. */
export type Announce = (doing: string, report: Promise<string | undefined>) => void

/** A long report stays for longer. */
const timeToRead = (text: string): number => 8000 + 80 * text.length

/** The actions that are under way, and the report of the last that ended. */
export const useNotices = (): readonly [JSX.Element, Announce] => {
  const [notices, setNotices] = useState<ReadonlyArray<Notice>>([])
  const announce: Announce = (doing, report) => {
    const started = { text: doing, pending: true }
    setNotices((all) => [...all.filter(({ pending }) => pending), started])
    void report.then((text) => {
      setNotices((all) => all.filter((notice) => notice.pending && notice !== started))
      if (text === undefined) return
      const ended = { text, pending: false }
      setNotices((all) => [...all, ended])
      setTimeout(() => setNotices((all) => all.filter((notice) => notice !== ended)), timeToRead(text))
    })
  }
  const shown = (
    <div class="notices" role="status">
      {[...new Set(notices.map(({ text }) => text))].map((text) => (
        <p key={text}>{text}</p>
      ))}
    </div>
  )
  return [shown, announce]
}

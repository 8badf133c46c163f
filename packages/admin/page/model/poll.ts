import { useEffect, useRef, useState } from "preact/hooks"
import type { Problem, Reply } from "./api.js"

const INTERVAL = 1000

/** An answer that is larger than this is asked for less often, so that watching a large fleet does not load it. */
const SIZE_PER_INTERVAL = 250_000

/** Lets a person finish a word before the backend is asked about it. */
const DEBOUNCE = 150

/** An answer that takes longer than this leaves the one before it too old to pass for the present. */
export const OVERDUE = 3000

export interface Polled<A> {
  /** The last good answer to the present question, and when it came. */
  readonly value?: A
  readonly at?: number
  /** Set while the latest attempt has failed. */
  readonly problem?: Problem
  /** Set while `value` is old, because the latest attempt has failed or is overdue. */
  readonly stale?: boolean
}

/**
 * Asks again a second after each answer, so that requests never pile up on a slow backend. It starts anew when `question`
 * changes, and a question may have nothing to `ask`.
 */
export const usePoll = <A>(ask: (() => Promise<Reply<A>>) | undefined, question: string = ""): Polled<A> => {
  const [state, setState] = useState<Polled<A> & { readonly question: string }>({ question })
  const latestAsk = useRef(ask)
  latestAsk.current = ask
  const asked = useRef(false)
  useEffect(() => {
    let stopped = false
    const poll = async (): Promise<void> => {
      if (latestAsk.current === undefined) return setState({ question })
      timer = setTimeout(() => setState((last) => ({ ...last, stale: true })), OVERDUE)
      const reply = await latestAsk.current()
      clearTimeout(timer)
      if (stopped) return
      setState((last) =>
        reply.ok
          ? { question, value: reply.value, at: Date.now() }
          : { ...(last.question === question && last), question, problem: reply, stale: true }
      )
      timer = setTimeout(() => void poll(), INTERVAL * Math.max(1, reply.ok ? reply.size / SIZE_PER_INTERVAL : 0))
    }
    let timer = setTimeout(() => void poll(), asked.current ? DEBOUNCE : 0)
    asked.current = true
    return () => {
      stopped = true
      clearTimeout(timer)
    }
  }, [question])
  return state.question === question ? state : {}
}

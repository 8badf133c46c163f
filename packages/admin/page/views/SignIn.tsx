import type { JSX } from "preact"
import { useEffect, useRef, useState } from "preact/hooks"
import { cleanToken } from "../../src/internal/text/token.js"
import { clientFor } from "../model/api.js"
import { cut } from "../model/format.js"

interface Props {
  /** The token that was in use has stopped working. */
  readonly refused: boolean
  readonly onAccepted: (token: string) => void
}

const REFUSED = "That token was not accepted."

export const SignIn = ({ onAccepted, refused }: Props): JSX.Element => {
  const input = useRef<HTMLInputElement>(null)
  const [problem, setProblem] = useState(refused ? REFUSED : undefined)
  const [checking, setChecking] = useState(false)
  useEffect(() => input.current?.focus(), [problem])

  const check = async (): Promise<void> => {
    const token = cleanToken(cleanToken(input.current?.value ?? "").replace(/^bearer\s/i, ""))
    setProblem(undefined)
    setChecking(true)
    const reply = await clientFor(token).access()
    setChecking(false)
    if (reply.ok) onAccepted(token)
    else setProblem(reply.status === 401 ? REFUSED : `The token could not be checked. ${cut(reply.message)}.`)
  }
  const submit = (event: Event): void => {
    event.preventDefault()
    if (!checking) void check()
  }
  // The field has no name, so no way of submitting the form could put the token in a URL.
  return (
    <main class="sign-in">
      <form class="card" onSubmit={submit}>
        <h1>In flight</h1>
        <p class="muted">See what this backend is waiting for, and stop it.</p>
        <label>
          Token
          <input ref={input} type="password" autocomplete="current-password" required />
        </label>
        {problem !== undefined && (
          <p role="alert" class="problem">
            {problem}
          </p>
        )}
        <button class="primary">{checking ? "Checking…" : "Sign in"}</button>
      </form>
    </main>
  )
}

import type { JSX } from "preact"
import { useEffect, useRef } from "preact/hooks"
import { cleanToken } from "../../src/internal/text/token.js"

export const SignIn = (props: {
  readonly refused: boolean
  readonly onToken: (token: string) => void
}): JSX.Element => {
  const input = useRef<HTMLInputElement>(null)
  useEffect(() => input.current?.focus(), [])
  const submit = (event: Event): void => {
    event.preventDefault()
    props.onToken(cleanToken(cleanToken(input.current?.value ?? "").replace(/^bearer\s/i, "")))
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
        {props.refused && (
          <p role="alert" class="problem">
            That token was not accepted.
          </p>
        )}
        <button class="primary">Sign in</button>
      </form>
    </main>
  )
}

import { type JSX, render } from "preact"
import { useState } from "preact/hooks"
import { Dashboard } from "./views/Dashboard.js"
import { ignoreRepeats } from "./views/repeats.js"
import { SignIn } from "./views/SignIn.js"

// Session storage outlives a reload, and ends with the tab.
const KEY = "effect-inflight token"

const App = (): JSX.Element => {
  const [token, setToken] = useState(() => sessionStorage.getItem(KEY))
  const [refused, setRefused] = useState(false)
  const signIn = (given: string): void => {
    sessionStorage.setItem(KEY, given)
    setToken(given)
  }
  const signOut = (wasRefused: boolean): void => {
    sessionStorage.removeItem(KEY)
    setRefused(wasRefused)
    setToken(null)
  }
  return token === null ? (
    <SignIn refused={refused} onAccepted={signIn} />
  ) : (
    <Dashboard token={token} onSignOut={signOut} />
  )
}

ignoreRepeats(document)
render(<App />, document.body)

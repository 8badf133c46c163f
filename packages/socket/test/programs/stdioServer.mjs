// node stdioServer.mjs PORT [TRAIT…]
// A JSON-RPC server on stdio. It holds a connection to the port for as long as it lives, and says there what happens to it.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { connect } from "node:net"
import { createInterface } from "node:readline"
import { setImmediate } from "node:timers"

const [port, ...traits] = process.argv.slice(2)
const lifeline = connect(Number(port), "127.0.0.1").on("close", () => process.exit())
await once(lifeline, "connect")
const say = (line) => lifeline.write(`${line}\n`)

process.on("SIGTERM", () => (say("SIGTERM"), traits.includes("ignoresSigterm") || lifeline.end()))

const methods = {
  echo: (params) => params,
  surroundings: () => ({ args: traits, cwd: process.cwd(), env: process.env }),
  // The helper shares this program's stdout.
  startHelper: (helperTraits) => {
    const args = [process.argv[1], port, "ignoresStdin", ...helperTraits]
    return spawn(process.execPath, args, { stdio: ["ignore", "inherit", "ignore"] }).pid
  },
  exit: ([code]) => setImmediate(() => process.stdout.write("", () => process.exit(code))) && "last words"
}

createInterface({ input: process.stdin })
  .on("line", (line) => {
    const { id, method, params } = JSON.parse(line)
    if (Object.hasOwn(methods, method)) console.log(JSON.stringify({ id, result: methods[method](params) }))
    else say(method)
  })
  .on("close", () => (say("stdin closed"), traits.includes("ignoresStdin") || lifeline.end()))

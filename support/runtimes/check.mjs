// node support/runtimes/check.mjs [RUNTIME…] [--effect 3|4]
// Serves program.ts from the built packages on each runtime, and plays the scenarios against it.
import { build } from "esbuild"
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { parseArgs } from "node:util"
import { redirect } from "../resolution.mjs"
import { folder, runtimes } from "./runtimes.mjs"
import { clientOf, eventually, scenarios } from "./scenarios.mjs"

const { positionals, values } = parseArgs({ allowPositionals: true, options: { effect: { type: "string" } } })
const names = positionals.length > 0 ? positionals : Object.keys(runtimes)
const majors = values.effect === undefined ? [3, 4] : [Number(values.effect)]

const unknown = names.find((name) => !Object.hasOwn(runtimes, name))
if (unknown) throw new Error(`There is no runtime ${unknown}. There are: ${Object.keys(runtimes).join(", ")}`)

const resolution = (major) => ({
  name: "effect-major",
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /./ }, ({ importer, kind, path, pluginData }) => {
      const target = importer && !pluginData?.redirected && redirect(major, path, importer)
      if (!target) return undefined
      return resolve(target.specifier, { kind, resolveDir: dirname(target.importer), pluginData: { redirected: true } })
    })
})

/** Only Node's bundle may import Node's modules. */
const bundle = (entry, major, outfile) =>
  build({
    entryPoints: [join(folder, entry)],
    outfile,
    bundle: true,
    format: "esm",
    tsconfigRaw: {},
    plugins: [resolution(major)],
    ...(entry === "node.ts" && {
      platform: "node",
      banner: { js: `const require = process.getBuiltinModule("module").createRequire(import.meta.url)` }
    })
  })

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

const check = async (name, major, scratch) => {
  const { args, entry, without = [] } = runtimes[name]
  const binary = runtimes[name].binary()
  const [version] = execFileSync(binary, ["--version"], { encoding: "utf8" }).match(/\d[\d.-]+/)
  const file = join(scratch, `${name}-${major}.mjs`)
  await bundle(entry, major, file)
  const port = await freePort()
  const env = { ...process.env, PORT: port, NODE_ENV: "production", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" }
  const child = spawn(binary, args(file, port), { cwd: scratch, env })
  const exited = once(child, "exit")
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))

  const failures = []
  try {
    const client = clientOf(port)
    await eventually(client.state)
    for (const [title, play] of Object.entries(scenarios)) {
      if (without.includes(title)) continue
      await play(client).catch((error) => failures.push(`${title}: ${error.message}`))
    }
  } catch (error) {
    failures.push(`the start: ${error.message}`)
  } finally {
    child.kill("SIGKILL")
    await exited
  }
  console.log(`${failures.length === 0 ? "ok    " : "FAILED"} ${name} (${version}) on Effect ${major}`)
  if (failures.length === 0) return
  console.log([...failures, output].join("\n"))
  process.exitCode = 1
}

const scratch = mkdtempSync(join(tmpdir(), "inflight-runtimes-"))
try {
  for (const major of majors) for (const name of names) await check(name, major, scratch)
} finally {
  rmSync(scratch, { recursive: true })
}

// Where each runtime comes from, and how it serves the bundled program on a port of the loopback address.
import { writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { root, run } from "../../scripts/run.mjs"
import { fromCondaForge } from "../condaForge.mjs"

export const folder = join(root, "support/runtimes")

let installed = false

/** Bun, Deno and workerd are published on npm by their makers. */
const fromNpm = (command) => () => {
  if (!installed)
    run("npm", ["install", "--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error"], { cwd: folder })
  installed = true
  return join(folder, "node_modules/.bin", command)
}

/** Node is not: the npm package `node` is someone else's copy. So it comes from conda-forge, unless it is at hand. */
const findNode = (major, version) => {
  const variable = `NODE${major}_BINARY`
  if (!process.env[variable] && process.versions.node.startsWith(`${major}.`)) return process.execPath
  return fromCondaForge({ name: "nodejs", version, command: "node", variable })
}

const node = (version) => ({
  binary: () => findNode(parseInt(version), version),
  entry: "node.ts",
  args: (bundle) => [bundle]
})

const workerdConfig = (bundle, port) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "main", esModule = embed "${basename(bundle)}")],
      compatibilityDate = "2026-12-01"
    )),
    (name = "internet", network = (allow = ["local"]))
  ],
  sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]
);`

export const runtimes = {
  node20: node("20.20.2"),
  node22: node("22.22.3"),
  node24: node("24.16.0"),
  bun: { binary: fromNpm("bun"), entry: "web.ts", args: (bundle) => [bundle] },
  deno: {
    binary: fromNpm("deno"),
    entry: "web.ts",
    args: (bundle, port) => [
      "serve",
      "--allow-net=127.0.0.1",
      "--allow-env",
      "--host=127.0.0.1",
      `--port=${port}`,
      bundle
    ]
  },
  workerd: {
    binary: fromNpm("workerd"),
    entry: "worker.ts",
    // Before the response has begun, workerd notices a connection that is reset, but not one that is closed.
    without: ["a hang-up"],
    args: (bundle, port) => {
      writeFileSync(`${bundle}.capnp`, workerdConfig(bundle, port))
      return ["serve", `${bundle}.capnp`]
    }
  }
}

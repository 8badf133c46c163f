// How each runtime serves the bundled program on a port of the loopback address.
import { writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { root } from "../../scripts/run.mjs"

export const folder = join(root, "support/runtimes")

const installed = (path) => join(folder, "node_modules", path)

const node = (name) => ({ entry: "node.ts", command: (bundle) => [installed(`${name}/bin/node`), bundle] })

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
  node20: node("node20"),
  node22: node("node22"),
  node24: node("node24"),
  bun: { entry: "web.ts", command: (bundle) => [installed(".bin/bun"), bundle] },
  deno: {
    entry: "web.ts",
    command: (bundle, port) => [
      installed(".bin/deno"),
      ...["serve", "--allow-net=127.0.0.1", "--allow-env", "--host=127.0.0.1", `--port=${port}`, bundle]
    ]
  },
  workerd: {
    entry: "worker.ts",
    // Before the response has begun, workerd notices a connection that is reset, but not one that is closed.
    without: ["a hang-up"],
    command: (bundle, port) => {
      writeFileSync(`${bundle}.capnp`, workerdConfig(bundle, port))
      return [installed(".bin/workerd"), "serve", `${bundle}.capnp`]
    }
  }
}

// Writes a tarball of each package to tarballs/.
import { join } from "node:path"
import { packages } from "./packages.mjs"
import { pnpm, root } from "./run.mjs"

pnpm(["--filter", "./packages/*", "pack", "--out", join(root, "tarballs/%s.tgz")], { stdio: ["ignore", "ignore", 2] })

export const tarballOf = (name) => join(root, "tarballs", `effect-inflight-${name}.tgz`)

export const tarballs = [...packages.map(({ name }) => name), "cli"].map(tarballOf)
console.log(tarballs.join("\n"))

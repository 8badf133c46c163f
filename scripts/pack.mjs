// Writes a tarball of each package to tarballs/.
import { join } from "node:path"
import { packages } from "./packages.mjs"
import { pnpm, root } from "./run.mjs"

export const tarballs = packages.map(({ name }) => {
  const tarball = join(root, "tarballs", `effect-inflight-${name}.tgz`)
  pnpm(["pack", "--out", tarball], { cwd: join(root, "packages", name), stdio: ["ignore", "ignore", 2] })
  console.log(tarball)
  return tarball
})

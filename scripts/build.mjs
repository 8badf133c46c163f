// Also the `prepare` script: when npm installs this repository from git, it runs with what npm has installed.
import "./bundle-page.mjs"
import { packages, run } from "./run.mjs"

run("node", ["node_modules/typescript/bin/tsc", "--build", ...packages.map((name) => `packages/${name}`)])

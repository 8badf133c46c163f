import { fileURLToPath } from "node:url"

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

// Tests import the sources. The programs that they start as processes import the built packages.
const alias = [
  { find: "@effect-inflight/fleet/redis", replacement: path("packages/fleet/src/redis.ts") },
  { find: /^@effect-inflight\/(\w+)$/, replacement: path("packages/$1/src/index.ts") }
]

export default ["packages/core", "packages/http", "packages/fleet", "packages/admin", "examples"].map((folder) => ({
  resolve: { alias },
  test: {
    name: folder.replace("packages/", ""),
    root: path(folder),
    include: ["test/**/*.test.ts"],
    typecheck: { enabled: folder === "packages/core", include: ["test/*.test-d.ts"], tsconfig: "test/tsconfig.json" },
    // These only catch a hang: no test measures time.
    testTimeout: 60_000,
    hookTimeout: 60_000
  }
}))

packages:
  - packages/*
  - examples
  - bench
  - support/effect4

# The manifests name each other by version or `file:`, which npm can read when it installs this repository from git.
# Inside the workspace they are all links.
overrides:
  "@effect-inflight/admin": "workspace:*"
  "@effect-inflight/core": "workspace:*"
  "@effect-inflight/fleet": "workspace:*"
  "@effect-inflight/http": "workspace:*"
  "@effect-inflight/rpc": "workspace:*"
  "@effect-inflight/socket": "workspace:*"
  "@effect-inflight/sql": "workspace:*"

# Each of these ships its binary in a platform package, or works without one.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - msgpackr-extract

# Native helpers of ws, which rpc-websockets asks for. ws works without them.
ignoredOptionalDependencies:
  - bufferutil
  - utf-8-validate

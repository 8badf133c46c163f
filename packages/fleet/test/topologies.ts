// Sets of real Redis processes in which the primary that holds the roster has a replica that can take over.
import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { freePort, type RedisServer, redisServer } from "../../../support/redisServer.js"
import { command, eventually, ROSTER } from "./harness.js"

const SYNC_AT_ONCE = "repl-diskless-sync-delay 0"

const says = ({ url }: RedisServer, words: Array<string>, text: string) =>
  eventually(command(url, ...words), (reply) => expect(String(reply)).toContain(text))

const hasCaughtUp = (replica: RedisServer) => says(replica, ["INFO", "replication"], "master_link_status:up")

export const urlOf = (...servers: Array<RedisServer>) =>
  `redis://${servers.map(({ port }) => `127.0.0.1:${port}`).join(",")}`

const clusterNode = Effect.gen(function* () {
  const bus = yield* freePort
  const config = `cluster-enabled yes\ncluster-port ${bus}\ncluster-node-timeout 2000\n${SYNC_AT_ONCE}`
  return { ...(yield* redisServer({ config })), bus }
})

/** Three primaries, since a failover needs the votes of two. */
export const cluster = Effect.gen(function* () {
  const nodes = yield* Effect.replicateEffect(clusterNode, 4)
  const [primary, replica, ...others] = nodes
  const slot = yield* command(primary.url, "CLUSTER", "KEYSLOT", ROSTER)
  yield* command(others[0].url, "CLUSTER", "ADDSLOTSRANGE", 0, slot - 1)
  yield* command(primary.url, "CLUSTER", "ADDSLOTS", slot)
  yield* command(others[1].url, "CLUSTER", "ADDSLOTSRANGE", slot + 1, 16383)
  for (const [index, { url }] of nodes.entries()) {
    yield* command(url, "CLUSTER", "SET-CONFIG-EPOCH", index + 1)
    for (const { bus, port } of nodes.slice(0, index)) yield* command(url, "CLUSTER", "MEET", "127.0.0.1", port, bus)
  }
  const id = yield* command(primary.url, "CLUSTER", "MYID")
  yield* eventually(command(replica.url, "CLUSTER", "REPLICATE", id))
  yield* hasCaughtUp(replica)
  for (const node of nodes) {
    yield* says(node, ["CLUSTER", "NODES"], `slave ${id}`)
    yield* says(node, ["CLUSTER", "INFO"], "cluster_state:ok")
  }
  const handOver = command(replica.url, "CLUSTER", "FAILOVER")
  return { primary, replica, others, slot, handOver, options: { url: urlOf(primary, ...others) } }
})

export const sentinelOf = (primary: RedisServer, config = "") =>
  redisServer({
    args: () => ["--sentinel"],
    config: `sentinel monitor main 127.0.0.1 ${primary.port} 1\nsentinel down-after-milliseconds main 2000\n${config}`
  })

/** The first of the two Sentinels in the URL is down. */
export const underSentinel = Effect.gen(function* () {
  const primary = yield* redisServer({ config: SYNC_AT_ONCE })
  const replica = yield* redisServer({ config: `replicaof 127.0.0.1 ${primary.port}` })
  yield* hasCaughtUp(replica)
  const [down, sentinel] = [yield* redisServer(), yield* sentinelOf(primary, "sentinel failover-timeout main 5000")]
  yield* down.stop
  yield* says(sentinel, ["SENTINEL", "REPLICAS", "main"], "master-link-status,ok")
  const handOver = command(sentinel.url, "SENTINEL", "FAILOVER", "main")
  return { primary, replica, sentinel, handOver, options: { url: urlOf(down, sentinel), sentinel: { name: "main" } } }
})

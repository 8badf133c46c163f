// Calls the URL in its argument over every transport, with and without the recipe, and prints what each one got.
import { TransactionService } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { FetchHttpClient } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { Effect, Record } from "effect"
import * as recipes from "../src/transports.js"

const call = (transport) =>
  TrackedClient.make({ timeout: "30 seconds" }).pipe(
    Effect.flatMap((client) => client.get(process.argv[2])),
    Effect.flatMap((response) => response.text),
    Effect.catchAll((error: any) => Effect.succeed(`${error._tag} ${error.cause?.cause?.code ?? error.cause?.code}`)),
    Effect.provide([transport, TransactionService.layer()])
  )

const transports = { ...recipes, plainFetch: FetchHttpClient.layer, plainUndici: NodeHttpClient.layerUndici }
console.log(
  JSON.stringify(await Effect.runPromise(Effect.all(Record.map(transports, call), { concurrency: "unbounded" })))
)

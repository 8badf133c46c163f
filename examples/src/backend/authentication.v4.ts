import { Transaction } from "@effect-inflight/core/v4"
import { Effect, Layer, Redacted } from "effect"
import { HttpApiError } from "effect/http-api"
import { SqlClient } from "effect/sql"
import { Authentication, Tenant } from "./api.v4.js"

export const layerAuthentication = Layer.effect(
  Authentication,
  Effect.map(SqlClient.SqlClient, (sql) => ({
    bearer: Effect.fnUntraced(function* (handler, { credential }) {
      const [tenant] = yield* Effect.orDie(
        sql<{ name: string }>`SELECT name FROM tenants WHERE api_key = ${Redacted.value(credential)}`
      )
      if (tenant === undefined) return yield* new HttpApiError.Unauthorized()
      // From here on, the request and the calls that it makes can be found, cancelled and limited by their tenant.
      yield* Transaction.setLabels({ tenant: tenant.name })
      return yield* Effect.provideService(handler, Tenant, tenant.name)
    })
  }))
)

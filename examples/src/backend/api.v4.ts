// What the server shares with its clients.
import { HttpErrors } from "@effect-inflight/http/v4"
import { Context, Schema } from "effect"
import {
  HttpApi,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiSecurity
} from "effect/http-api"

export class Tenant extends Context.Service<Tenant, string>()("backend/Tenant") {}

export class Authentication extends HttpApiMiddleware.Service<Authentication, { provides: Tenant }>()(
  "backend/Authentication",
  { security: { bearer: HttpApiSecurity.bearer }, error: HttpApiError.Unauthorized }
) {}

export const Order = Schema.Struct({
  id: Schema.Int,
  item: Schema.String,
  state: Schema.Literals(["queued", "taken", "placed", "cancelled"])
})
export type Order = typeof Order.Type

export const Item = Schema.Struct({ item: Schema.NonEmptyString })

const Price = Schema.Struct({ ...Item.fields, cents: Schema.Int })

// The server answers 504 and 503 without these. They put both in the OpenAPI document, and let a derived client decode them.
const error = [HttpErrors.Timeout, HttpErrors.Cancelled]

export class Api extends HttpApi.make("shop").add(
  HttpApiGroup.make("shop")
    .add(
      HttpApiEndpoint.get("price", "/prices/:item", { params: Item.fields, success: Price, error }),
      HttpApiEndpoint.post("order", "/orders", { payload: Item, success: Order, error }),
      HttpApiEndpoint.get("orders", "/orders", { success: Schema.Array(Order), error })
    )
    .middleware(Authentication)
) {}

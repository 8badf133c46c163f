import { Schema } from "effect"
import { HttpApi, HttpApiEndpoint, HttpApiGroup, HttpApiSchema } from "effect/http-api"

const User = Schema.Struct({ name: Schema.String })
const Missing = Schema.TaggedStruct("Missing", {}).pipe(HttpApiSchema.status(404))

export const usersApi = HttpApi.make("api").add(
  HttpApiGroup.make("users").add(
    HttpApiEndpoint.post("find", "/users", { payload: User, success: User, error: Missing })
  )
)

import { HttpApi, HttpApiEndpoint, HttpApiGroup, HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"

const User = Schema.Struct({ name: Schema.String })
const Missing = Schema.TaggedStruct("Missing", {}).annotations(HttpApiSchema.annotations({ status: 404 }))

export const usersApi = HttpApi.make("api").add(
  HttpApiGroup.make("users").add(
    HttpApiEndpoint.post("find", "/users").setPayload(User).addSuccess(User).addError(Missing)
  )
)

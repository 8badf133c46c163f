import * as Schema from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"

export { bodyJsonUnsafe as withJsonBody } from "effect/http/HttpClientRequest"
export { isSchemaError as isParseError, type SchemaError as ParseError } from "effect/Schema"

export const parseError = <A, I>(_: Schema.Codec<A, I>, message: string): Schema.SchemaError =>
  new Schema.SchemaError(new SchemaIssue.InvalidValue({ message }))

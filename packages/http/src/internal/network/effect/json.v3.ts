import * as ParseResult from "effect/ParseResult"
import type * as Schema from "effect/Schema"

export { bodyUnsafeJson as withJsonBody } from "@effect/platform/HttpClientRequest"
export { isParseError, type ParseError } from "effect/ParseResult"

export const parseError = <A, I>(schema: Schema.Schema<A, I>, message: string): ParseResult.ParseError =>
  ParseResult.parseError(new ParseResult.Type(schema.ast, undefined, message))

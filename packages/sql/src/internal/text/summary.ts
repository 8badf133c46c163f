/**
 * What the text of a statement says about it. Where the text leaves a doubt, the answer is the one that promises least.
 */
import { shorten } from "@effect-inflight/core/adapter"
import type { Dialect } from "@effect/sql/Statement"
import { type Kind, scan } from "./tokens.js"

export interface Summary {
  /** The verb and the first table. */
  readonly operation: string
  /** The text without values or comments. */
  readonly description: string
  /** It commits, which is never cancelled. */
  readonly commits: boolean
  /** It is more than a plain read. A `SELECT` of a function that writes passes for a read. */
  readonly writes: boolean
  /** It is one statement that cannot commit a part of itself. */
  readonly atomic: boolean
  /** It may commit or end the transaction that it runs in. */
  readonly escapes: boolean
}

interface Token {
  readonly kind: Kind
  readonly text: string
  /** A word in capitals, or a sign. */
  readonly key: string
}

const MAX_DESCRIPTION = 2000
const MAX_OPERATION = 200

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(" "))

const READS = setOf("SELECT VALUES TABLE SHOW")
const WRITES = setOf("INSERT UPDATE DELETE MERGE REPLACE")
const ENDS_TRANSACTION = setOf("COMMIT END ABORT ROLLBACK PREPARE")
const COMMITTING_SETTINGS = setOf("AUTOCOMMIT PASSWORD ROLE STATEMENT")
const VERBS_BEFORE_TABLE = setOf("INSERT UPDATE MERGE REPLACE TRUNCATE LOCK COPY TABLE")
const MODIFIERS = setOf(
  "INTO ONLY TABLE TABLES IF NOT EXISTS LATERAL IGNORE LOW_PRIORITY HIGH_PRIORITY DELAYED OR REPLACE ABORT FAIL ROLLBACK"
)

const isDml = (verb: string): boolean => READS.has(verb) || WRITES.has(verb)

/** The place of the verb, which follows the queries of a `WITH`. */
const findVerb = (tokens: ReadonlyArray<Token>): number => {
  const first = tokens.findIndex(({ key }) => key !== "(")
  if (tokens[first]?.key !== "WITH") return first
  let depth = -first
  const main = tokens.findIndex(({ key }, at) => {
    depth += key === "(" ? 1 : key === ")" ? -1 : 0
    return at > first && depth === 0 && isDml(key)
  })
  return main === -1 ? first : main
}

/** The name that starts here, with its schema and without its quotes. */
const nameAt = (tokens: ReadonlyArray<Token>, start: number): string => {
  const parts: Array<string> = []
  for (let at = start; at === start || tokens[at - 1]?.key === "."; at += 2) {
    const token = tokens[at]
    if (token?.kind === "word") parts.push(token.text)
    else if (token?.kind === "name") parts.push(token.text.slice(1, -1))
    else break
  }
  return parts.join(".")
}

const findTable = (tokens: ReadonlyArray<Token>, verbAt: number): string => {
  const keyAt = (at: number): string => tokens[at]?.key ?? ""
  const verb = keyAt(verbAt)
  // One entry for each open bracket. The FROM of `EXTRACT(year FROM born)` is in no query.
  const isQuery = [true]
  let expected = VERBS_BEFORE_TABLE.has(verb)
  for (let at = verbAt + 1; at < tokens.length; at++) {
    const key = keyAt(at)
    if (expected && MODIFIERS.has(key)) continue
    const name = expected ? nameAt(tokens, at) : ""
    if (name !== "") return name
    if (key === "(") isQuery.push(keyAt(at + 1) === "SELECT")
    if (key === ")") isQuery.pop()
    expected =
      key === "FROM"
        ? isQuery.at(-1) === true && keyAt(at - 1) !== "DISTINCT"
        : key === "TABLE" || (key === "ON" && verb === "CREATE")
  }
  return ""
}

const writes = (verb: string, tokens: ReadonlyArray<Token>): boolean =>
  !READS.has(verb) ||
  tokens.some(
    ({ key }, at) => key === "INTO" || (WRITES.has(key) && tokens[at - 1]?.key === "(" && tokens[at + 1]?.key !== "(")
  )

/** MySQL's statements that change only the session. A finalizer must be able to run them before a rollback. */
const staysInSession = (verb: string, tokens: ReadonlyArray<Token>): boolean =>
  verb === "SET"
    ? !tokens.some(({ key }) => COMMITTING_SETTINGS.has(key))
    : verb === "DO" || ((verb === "CREATE" || verb === "DROP") && tokens[1]?.key === "TEMPORARY")

/** PostgreSQL and SQLite end a transaction only when told to. MySQL also commits it before DDL, and in procedures. */
const escapes = (verb: string, tokens: ReadonlyArray<Token>, dialect: Dialect): boolean => {
  if (verb === "ROLLBACK") return !tokens.some(({ key }) => key === "TO")
  if (dialect === "pg" || dialect === "sqlite") return ENDS_TRANSACTION.has(verb)
  if (dialect === "mysql" && staysInSession(verb, tokens)) return false
  return dialect === "clickhouse" || !(isDml(verb) || verb === "SAVEPOINT" || verb === "RELEASE")
}

export const summarize = (text: string, dialect: Dialect): Summary => {
  let description = ""
  let gap = ""
  let hidesCode = false
  let tokens: Array<Token> = []
  const all = [tokens]
  scan(text, dialect, (kind, token) => {
    if (kind === "space" || kind === "comment") {
      // MySQL runs what is in such a comment.
      hidesCode ||= dialect === "mysql" && /^\/\*M?!/.test(token)
      gap = description === "" ? "" : " "
      return
    }
    if (description.length <= MAX_DESCRIPTION) description += gap + (kind === "value" ? "?" : token)
    gap = ""
    if (token === ";") all.push((tokens = []))
    else tokens.push({ kind, text: token, key: kind === "word" || kind === "sign" ? token.toUpperCase() : "" })
  })

  const statements = all
    .filter((tokens) => tokens.length > 0)
    .map((tokens) => {
      const verbAt = findVerb(tokens)
      return { tokens, verbAt, verb: tokens[verbAt]?.kind === "word" ? tokens[verbAt].key : "SQL" }
    })
  const { verb, verbAt, tokens: first } = statements[0] ?? { verb: "SQL", verbAt: 0, tokens: [] }
  return {
    operation: shorten(`${verb} ${findTable(first, verbAt)}`.trimEnd(), MAX_OPERATION),
    description: shorten(description, MAX_DESCRIPTION),
    commits: verb === "COMMIT" || verb === "END",
    writes: hidesCode || statements.some((each) => writes(each.verb, each.tokens)),
    atomic: !hidesCode && statements.length === 1 && isDml(verb),
    escapes: hidesCode || statements.some((each) => escapes(each.verb, each.tokens, dialect))
  }
}

import { describe, expect, it } from "@effect/vitest"
import { summarize } from "../src/internal/text/summary.js"

describe("a statement's operation is its verb and first table", () => {
  it.each([
    ["select * from Users u join orders o on true", "SELECT Users"],
    ['\n  UPDATE ONLY "public"."accounts" SET a = 1', "UPDATE public.accounts"],
    ["/* app */ -- note\r\nINSERT INTO items(id) VALUES ($1)", "INSERT items"],
    ["DELETE FROM holds;", "DELETE holds"],
    ["WITH old AS (SELECT id FROM a) DELETE FROM b USING old", "DELETE b"],
    ["(SELECT 1 FROM a) UNION (SELECT 1 FROM b)", "SELECT a"],
    ["SELECT EXTRACT(year FROM born), a IS DISTINCT FROM b FROM people", "SELECT people"],
    ["SELECT * FROM (SELECT * FROM bücher) AS t", "SELECT bücher"],
    ["CREATE TABLE IF NOT EXISTS items (id int)", "CREATE items"],
    ["CREATE INDEX by_name ON items (name)", "CREATE items"],
    ["SELECT 1", "SELECT"],
    ["", "SQL"]
  ])("%j", (text, operation) => expect(summarize(text, "pg").operation).toBe(operation))
})

describe("a description has no values", () => {
  it.each([
    ["pg", "SELECT 'it''s', 12.5e3, -.5, 0xFF, 1_000, t1.a2, $1", "SELECT ?, ?, -?, ?, ?, t1.a2, $1"],
    ["pg", String.raw`SELECT 'a\', E'b\'c', U&'d', x'1F'`, "SELECT ?, ?, ?, ?"],
    ["pg", "SELECT E'a'\n'b\\'secret', 1", "SELECT ? ?, ?"],
    ["pg", "DO $fn$ secret $$ more $fn$", "DO ?"],
    ["pg", 'SELECT /* a /* secret */ b */ "it\'s" -- secret', 'SELECT "it\'s"'],
    ["pg", "SELECT 'never closed", "SELECT ?"],
    ["pg", "ALTER ROLE shop PASSWORD 'secret'", "ALTER ROLE shop PASSWORD ?"],
    ["mysql", String.raw`SELECT 'a\'b', "secret", _utf8'c', 5--3, ? # secret`, "SELECT ?, ?, _utf8?, ?--?, ?"],
    ["mysql", "SELECT `it's` FROM 2fa_codes", "SELECT `it's` FROM 2fa_codes"],
    ["sqlite", "SELECT [it's], 'secret', ?1", "SELECT [it's], ?, ?1"],
    ["mssql", "SELECT N'secret', @1", "SELECT ?, @1"],
    ["clickhouse", String.raw`SELECT 'a\'secret'`, "SELECT ?"]
  ] as const)("%s: %s", (dialect, text, description) => expect(summarize(text, dialect).description).toBe(description))

  it("and is cut, as the operation is", () => {
    const { description, operation } = summarize(
      `INSERT INTO ${"t".repeat(500)} VALUES ${"(1), ".repeat(50_000)}`,
      "pg"
    )
    expect([description.length, operation.length]).toEqual([2000, 200])
  })
})

describe("what a statement may do", () => {
  it.each([
    ["pg", "SELECT * FROM a FOR UPDATE", "atomic"],
    ["pg", "SELECT replace(a, 'x', 'y'), (replace(a, 'x', 'y'))", "atomic"],
    ["pg", "WITH gone AS (DELETE FROM a RETURNING id) SELECT * FROM gone", "atomic writes"],
    ["pg", "SELECT 1 INTO b", "atomic writes"],
    ["pg", "UPDATE a SET b = ';';", "atomic writes"],
    ["pg", "SELECT 1; SELECT 2", ""],
    ["pg", "CALL archive()", "writes"],
    ["pg", "CREATE TABLE a ()", "writes"],
    ["pg", "ROLLBACK TO SAVEPOINT a", "writes"],
    ["pg", "end", "commits escapes writes"],
    ["pg", "UPDATE a SET b = 1; COMMIT", "escapes writes"],
    ["mysql", "CREATE TABLE a (id int)", "escapes writes"],
    ["mysql", "CALL archive()", "escapes writes"],
    ["mysql", "SET @@session.autocommit = 1", "escapes writes"],
    ["mysql", "SET foreign_key_checks = 1", "writes"],
    ["mysql", "DROP TEMPORARY TABLE a", "writes"],
    ["mysql", "SELECT 1 /*! ; COMMIT */", "escapes writes"]
  ] as const)("%s: %s", (dialect, text, expected) => {
    const summary = summarize(text, dialect)
    expect((["atomic", "commits", "escapes", "writes"] as const).filter((key) => summary[key]).join(" ")).toBe(expected)
  })
})

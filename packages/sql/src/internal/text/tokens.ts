/**
 * Cuts SQL into tokens by the quoting rules of its dialect, in one pass. Whatever is left open runs to the text's end.
 */
import type { Dialect } from "@effect/sql/Statement"

export type Kind = "word" | "name" | "value" | "placeholder" | "sign" | "space" | "comment"

interface Rules {
  /** The quotes around a string, and those around a name. */
  readonly strings: string
  readonly names: string
  readonly backslashes?: true
  readonly nestedComments?: true
  readonly dollarQuotes?: true
  readonly namesFromDigits?: true
  readonly lineComment: RegExp
  readonly placeholder: RegExp
}

const rules: Record<Dialect, Rules> = {
  pg: {
    strings: "'",
    names: '"',
    nestedComments: true,
    dollarQuotes: true,
    lineComment: /--[^\n\r]*/y,
    placeholder: /\$\d+/y
  },
  mysql: {
    strings: "'\"",
    names: "`",
    backslashes: true,
    namesFromDigits: true,
    lineComment: /(?:#|--(?!\S))[^\n]*/y,
    placeholder: /\?/y
  },
  sqlite: { strings: "'", names: '"`[', lineComment: /--[^\n]*/y, placeholder: /[?$]\d*/y },
  mssql: { strings: "'", names: '"[', nestedComments: true, lineComment: /--[^\n]*/y, placeholder: /@\d+/y },
  clickhouse: {
    strings: "'",
    names: '"`',
    backslashes: true,
    nestedComments: true,
    dollarQuotes: true,
    lineComment: /(?:#|--)[^\n]*/y,
    placeholder: /\?/y
  }
}

const SPACE = /[ \t-\r]+/y
const WORD = /[a-z_\u0080-\uffff][\w$\u0080-\uffff]*/iy
const STRING_PREFIX = /(?:[benx]|u&)(?=')/iy
const DOLLAR_TAG = /\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/iy
const NUMBER = /0x[\da-f_]+|0[bo][\d_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?/iy
const COMMENT_MARK = /\/\*|\*\//g

/** Where a match that starts at `start` ends, or 0. */
const endOf = (pattern: RegExp, text: string, start: number): number => {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : 0
}

const endOfQuoted = (text: string, start: number, backslashes: boolean): number => {
  const quote = text[start] === "[" ? "]" : text[start]
  for (let at = start + 1; at < text.length; at++) {
    if (backslashes && text[at] === "\\") at++
    else if (text[at] === quote && text[++at] !== quote) return at
  }
  return text.length
}

const endOfComment = (text: string, start: number, nested: boolean): number => {
  if (!nested) return endOfNext("*/", text, start + 2)
  COMMENT_MARK.lastIndex = start + 2
  for (let depth = 1; depth > 0;) {
    const mark = COMMENT_MARK.exec(text)
    if (mark === null) return text.length
    depth += mark[0] === "/*" ? 1 : -1
  }
  return COMMENT_MARK.lastIndex
}

const endOfNext = (mark: string, text: string, start: number): number => {
  const at = text.indexOf(mark, start)
  return at === -1 ? text.length : at + mark.length
}

/** Calls `visit` with each token in turn. */
export const scan = (text: string, dialect: Dialect, visit: (kind: Kind, token: string) => void): void => {
  const { backslashes, dollarQuotes, lineComment, names, namesFromDigits, nestedComments, placeholder, strings } =
    rules[dialect]
  // In PostgreSQL a string that follows an E string continues it, with its escapes.
  let inEString = false

  const next = (at: number): readonly [Kind, number] => {
    let end: number
    if ((end = endOf(SPACE, text, at))) return ["space", end]
    if ((end = endOf(lineComment, text, at))) return ["comment", end]
    if (text.startsWith("/*", at)) return ["comment", endOfComment(text, at, nestedComments === true)]
    const quote = endOf(STRING_PREFIX, text, at) || at
    if (strings.includes(text.charAt(quote))) {
      inEString ||= dialect === "pg" && text.charAt(at).toUpperCase() === "E"
      return ["value", endOfQuoted(text, quote, backslashes ?? inEString)]
    }
    inEString = false
    if ((end = endOf(WORD, text, at))) return ["word", end]
    if (names.includes(text.charAt(at))) return ["name", endOfQuoted(text, at, dialect === "clickhouse")]
    if ((end = endOf(placeholder, text, at))) return ["placeholder", end]
    if (dollarQuotes && (end = endOf(DOLLAR_TAG, text, at))) return ["value", endOfNext(text.slice(at, end), text, end)]
    if (!(end = endOf(NUMBER, text, at))) return ["sign", at + 1]
    const endOfName = namesFromDigits && /^\d[\d_]*$/.test(text.slice(at, end)) && endOf(WORD, text, end)
    return endOfName ? ["word", endOfName] : ["value", end]
  }

  for (let at = 0; at < text.length;) {
    const [kind, end] = next(at)
    visit(kind, text.slice(at, end))
    at = end
  }
}

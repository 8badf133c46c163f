import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"
import { find, tmux } from "../../../support/programs.js"
import { token as defaultToken } from "../../admin/test/harness.js"

const program = fileURLToPath(new URL("../dist/inflight.js", import.meta.url))

export interface Target {
  readonly url?: string
  readonly token?: string
}

const environmentOf = ({ token = defaultToken, url }: Target) => ({
  PATH: process.env.PATH,
  INFLIGHT_URL: url,
  INFLIGHT_TOKEN: token
})

export const scratch = (): string => {
  const folder = mkdtempSync(join(tmpdir(), "inflight-cli-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Starts the built program between pipes. A command that is one string is split at its spaces. */
export const launch = (target: Target, command: string | Array<string>) => {
  const args = typeof command === "string" ? command.split(" ").filter(Boolean) : command
  const child = spawn(process.execPath, [program, ...args], { env: environmentOf(target) })
  onTestFinished(() => void child.kill())
  const output = { out: "", err: "" }
  child.stdout.setEncoding("utf8").on("data", (text) => (output.out += text))
  child.stderr.setEncoding("utf8").on("data", (text) => (output.err += text))
  return { child, output, ended: once(child, "close").then(([code]) => ({ code, ...output })) }
}

export const inflight = (target: Target, command: string | Array<string>) => launch(target, command).ended

export const json = async (target: Target, command: string) =>
  JSON.parse((await inflight(target, `${command} --json`)).out)

/** The rows of a table in a pipe, by the titles of its columns. */
export const rowsOf = ({ out }: { out: string }): Array<Record<string, string>> => {
  const [titles, ...rows] = out
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"))
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [titles[at], cell])))
}

/** Runs a shell's command line in a terminal of its own. The screen then shows "exit" and the code. */
export const terminal = (target: Target, line: string, { columns = 100, rows = 24 } = {}) => {
  const socket = join(scratch(), "tmux")
  const env = { ...environmentOf(target), SHELL: "/bin/sh", LANG: "C.UTF-8" }
  const control = (...args: Array<string>) =>
    execFileSync(find(tmux)!, ["-u", "-f", "/dev/null", "-S", socket, ...args], { env, encoding: "utf8" })
  const script = `trap : INT; inflight() { "${process.execPath}" "${program}" "$@"; }; ${line}; echo "exit $?"; read _`
  control("new-session", "-d", "-x", String(columns), "-y", String(rows), script)
  onTestFinished(() => void control("kill-server"))
  return {
    /** With `-e` it has the codes of colours, and with `-J` a line that wrapped is joined. */
    screen: (...options: Array<string>) => control("capture-pane", "-p", ...options).trimEnd(),
    title: () => control("display-message", "-p", "#{pane_title}"),
    press: (...keys: Array<string>) => void control("send-keys", ...keys)
  }
}

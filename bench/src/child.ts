import { Effect, type Scope } from "effect"
import { fork } from "node:child_process"
import { once } from "node:events"

export interface Child<Hello> {
  readonly hello: Hello
  /** Sends a message and waits for the reply. */
  readonly ask: <A>(message: string) => Effect.Effect<A>
}

/** Starts one of `programs/`, waits for its first message, and lets it go when the scope closes. */
export const startChild = <Hello>(
  program: string,
  ...args: Array<string>
): Effect.Effect<Child<Hello>, never, Scope.Scope> =>
  Effect.gen(function* () {
    const file = new URL(`programs/${program}.ts`, import.meta.url)
    const child = yield* Effect.acquireRelease(
      Effect.sync(() => fork(file, args, { execArgv: ["--expose-gc", "--import", "tsx"] })),
      (child) => Effect.promise(async () => child.kill() && (await once(child, "exit")))
    )
    const next = <A>(): Effect.Effect<A> =>
      Effect.async((resume) => {
        const onExit = (): void => resume(Effect.dieMessage(`${program} ${args.join(" ")} ended early`))
        child.once("exit", onExit).once("message", (message) => {
          child.off("exit", onExit)
          resume(Effect.succeed(message as A))
        })
      })
    return {
      hello: yield* next<Hello>(),
      ask: <A>(message: string) => Effect.suspend(() => (child.send(message), next<A>()))
    }
  })

/** The child's side: says hello, then answers each message until it is ended. */
export const serveParent = <E>(
  hello: unknown,
  reply: (message: string) => Effect.Effect<unknown, E> = () => Effect.never
): Effect.Effect<never, E> => {
  const nextAfter = (said: unknown): Effect.Effect<string> =>
    Effect.async((resume) => {
      process.once("message", (message: string) => resume(Effect.succeed(message))).send?.(said)
    })
  const loop = (said: unknown): Effect.Effect<never, E> =>
    nextAfter(said).pipe(Effect.flatMap(reply), Effect.flatMap(loop))
  return loop(hello)
}

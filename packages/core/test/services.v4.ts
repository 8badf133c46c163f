import { Context } from "effect"

export class Db extends Context.Service<Db, "db">()("Db") {}
export class Audit extends Context.Service<Audit, "audit">()("Audit") {}

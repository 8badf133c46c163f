import { Context } from "effect"

export class Db extends Context.Tag("Db")<Db, "db">() {}
export class Audit extends Context.Tag("Audit")<Audit, "audit">() {}

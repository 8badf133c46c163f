import { fileURLToPath, pathToFileURL } from "node:url"
import { redirect } from "./resolution.mjs"

let major

export const initialize = (data) => void (major = data)

export const resolve = (specifier, context, next) => {
  const target = context.parentURL?.startsWith("file:") && redirect(major, specifier, fileURLToPath(context.parentURL))
  if (!target) return next(specifier, context)
  return next(target.specifier, { ...context, parentURL: pathToFileURL(target.importer).href })
}

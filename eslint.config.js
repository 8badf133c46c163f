import js from "@eslint/js"
import regexp from "eslint-plugin-regexp"
import { defineConfig } from "eslint/config"
import ts from "typescript-eslint"

const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] })

export default defineConfig(
  { ignores: ["**/dist", "**/*.generated.ts", "examples/.snippets"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["**/*.{js,mjs}"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } }
  },
  {
    files: ["packages/*/src/**", "packages/admin/page/**", "examples/src/**", "bench/src/**", "support/**"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
      "@typescript-eslint/switch-exhaustiveness-check": "error"
    }
  },
  {
    files: ["{packages/*/src,examples/src,bench/src,support}/**/*.v4.ts", "packages/cli/src/**"],
    languageOptions: { parserOptions: { project: "tsconfig.v4.json" } }
  },
  { files: ["support/**/*.mjs"], extends: [ts.configs.disableTypeChecked] },
  { files: ["support/**/*.mjs"], rules: { "@typescript-eslint/explicit-module-boundary-types": "off" } },
  {
    // A regular expression may meet text from anyone, so its time must be linear. Those of tests meet only their own.
    ignores: ["**/test/**"],
    plugins: { regexp },
    rules: {
      "regexp/no-super-linear-backtracking": ["error", { report: "potential" }],
      "regexp/no-super-linear-move": ["error", { report: "potential" }]
    }
  },
  // Tests pass wrong types on purpose.
  { files: ["**/test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["packages/core/src/**"],
    rules: forbid({ regex: "^(?!effect/|\\.)", message: "Core depends on effect alone." })
  },
  {
    files: ["packages/http/src/**"],
    rules: forbid({
      regex: "^(?!effect/|@effect/platform/|@effect-inflight/core(/adapter)?$|\\.)",
      message: "The HTTP adapter depends on effect, @effect/platform and core alone."
    })
  }
)

import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/bin/", "**/obj/", "artifacts/"]),
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error" } },
  { files: ["**/*.{js,mjs}"], ignores: ["**/wwwroot/**"], languageOptions: { globals: globals.node } },
  { files: ["**/wwwroot/**/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
);

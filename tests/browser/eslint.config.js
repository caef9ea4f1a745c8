import js from "@eslint/js";
import globals from "globals";

// Functions passed to `evaluate` run in the page, so both sets of globals are in use.
export default [
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser, wasm_bindgen: "readonly" } } },
];

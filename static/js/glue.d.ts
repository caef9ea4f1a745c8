/** What wasm-bindgen's glue defines. It instantiates the module, and runs its `main`. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

declare namespace wasm_bindgen {
  function initSync(options: { module: WebAssembly.Module }): unknown;
}

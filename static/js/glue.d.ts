/** What wasm-bindgen's glue defines, once the build has opened it up. */
declare const wasm_bindgen: {
  imports(): WebAssembly.Imports;
  /** Binds the glue to the instance, and runs its `main`. */
  adopt(instance: WebAssembly.Instance, module: WebAssembly.Module): unknown;
};

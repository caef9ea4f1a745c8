/** The function that wasm-bindgen's glue defines. */
declare function wasm_bindgen(options: { module_or_path: Response | ArrayBuffer }): Promise<unknown>;

// This follows wasm-bindgen's glue, and makes it the script of a worker too. The module's `main`
// finds the request and answers it.

if (!("document" in self)) {
  self.onmessage = (/** @type {MessageEvent} */ { data: [module, request] }) => {
    Object.assign(self, { request });
    wasm_bindgen.initSync({ module });
  };
}

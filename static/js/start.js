// Starts the module, which is a file beside the page, or in the page itself.

/** @param {Element} source */
async function start(source) {
  const address = source.getAttribute("content") ?? "";
  const isInside = address.startsWith("data:");
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const unpacked = () => new Response(response.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  await wasm_bindgen({ module_or_path: isInside ? await unpacked() : response });
  // Without it the page still works, but only online.
  if (!isInside) navigator.serviceWorker?.register("offline.js").catch(() => {});
}

start(/** @type {Element} */ (document.querySelector("meta[name=module]"))).catch((error) => {
  document.querySelector(".loading")?.replaceChildren(`comte could not start: ${error.message}`);
});

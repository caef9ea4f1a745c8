// Starts the page with the module's first part, and then gets the rest. Both are files beside the
// page, or in the page itself.

/* global launch, unpackAtOnce, unpackInSlices */

/** @param {string} address */
async function fetched(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @param {unknown} error */
const causeOf = (error) => (error instanceof DOMException && error.name === "NetworkError" ? "there is no connection" : /** @type {Error} */ (error).message);

/** @type {unknown} */
let lastStraw;

/**
 * The module is in the middle of a call, and can only go on with the rest, or not at all.
 * @param {() => void} join
 */
function insist(join) {
  while (!lastStraw) {
    try {
      return join();
    } catch (error) {
      const words = `The rest of comte could not be loaded: ${causeOf(error)}.`;
      if (confirm(`${words} Try again?`)) continue;
      lastStraw = error;
      const notice = Object.assign(document.createElement("p"), { className: "loading", role: "alert" });
      notice.append(`${words} Reload the page to go on with the work that was saved.`);
      document.body.replaceChildren(notice);
    }
  }
  throw lastStraw;
}

/**
 * Dialogs are in the rest. Waiting for it in a call would freeze the page, so their clicks wait here.
 * @param {Promise<void>} arrival
 */
async function holdDialogsUntil(arrival) {
  /** @type {HTMLElement | undefined} */
  let wanted;
  /** @param {Event} event */
  const hold = (event) => {
    wanted?.removeAttribute("aria-busy");
    wanted = /** @type {HTMLElement | null} */ (/** @type {Element} */ (event.target).closest("[aria-haspopup=dialog]")) ?? undefined;
    wanted?.setAttribute("aria-busy", "true");
    if (wanted) event.stopPropagation();
  };
  addEventListener("click", hold, true);
  // A failure is reported when the rest is needed, if it lasts until then.
  await arrival.catch(() => {});
  removeEventListener("click", hold, true);
  wanted?.removeAttribute("aria-busy");
  wanted?.click();
}

async function start() {
  const [first, rest] = [...document.querySelectorAll("meta.part")].map((part) => new URL(part.getAttribute("content") ?? "", location.href).href);
  const isInside = first.startsWith("data:");
  const isNear = isInside || navigator.serviceWorker?.controller;
  const [packedFirst, packed] = await Promise.all([fetched(first), isNear ? fetched(rest).catch(() => undefined) : undefined]);
  /** @type {Parts} */
  const parts = { first: await WebAssembly.compile(unpackAtOnce(packedFirst)), address: isInside ? "" : rest, packed };
  Object.assign(window, { comteParts: parts });
  const join = await launch(parts, insist);

  const complete = async () => {
    // The first screen and its fonts come first.
    await new Promise((resume) => setTimeout(resume));
    await document.fonts.ready;
    if (parts.rest) return;
    const packed = parts.packed ?? (await fetched(rest));
    parts.rest ??= await WebAssembly.compile(await unpackInSlices(packed));
    join();
  };
  await holdDialogsUntil(complete());
  // Without it the page still works, but only online.
  if (!isInside) navigator.serviceWorker?.register("offline.js").catch(() => {});
}

start().catch((error) => {
  document.querySelector(".loading")?.replaceChildren(`comte could not start: ${error.message}`);
});

// The service worker. Each version of the site has a cache of its own, which is filled whole or not
// at all, so an offline visit never mixes two versions.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// The build fills these in.
const VERSION = "3c88aeb6a9ba451a";
const FILES = "./ comte-ebb310686801bd54.bin comte-7085735a5d803c21.bin fonts/stix-two-text-greek.woff2 fonts/stix-two-text-italic.woff2 fonts/stix-two-text-regular.woff2".split(" ");

const FAMILY = `comte ${worker.registration.scope} `;
const CACHE = FAMILY + VERSION;
const PATIENCE_MILLISECONDS = 3000;

worker.addEventListener("install", (event) => {
  // The page's own name does not change with its contents, so the browser's copy may be old.
  const requests = FILES.map((file) => new Request(file, { cache: file === "./" ? "no-cache" : "default" }));
  const fill = async () => {
    const cache = await caches.open(CACHE);
    await cache.addAll(requests);
    await worker.skipWaiting();
  };
  event.waitUntil(fill());
});

worker.addEventListener("activate", (event) => {
  const clear = async () => {
    const old = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
    await Promise.all(old.map((name) => caches.delete(name)));
    await worker.clients.claim();
  };
  event.waitUntil(clear());
});

/**
 * The network's page if it comes in time, so that a new version shows at once.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function page(request) {
  const kept = await caches.match("./", { cacheName: CACHE });
  const fresh = fetch(request.url, { cache: "no-cache" });
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept));
  return Promise.race([fresh.then((response) => (response.ok && !response.redirected ? response : kept), () => kept), late]);
}

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.split(/[?#]/)[0].slice(worker.registration.scope.length);
  if (request.mode === "navigate" && ["", "index.html"].includes(path)) {
    event.respondWith(page(request));
  } else if (FILES.includes(path)) {
    event.respondWith(caches.match(path, { cacheName: CACHE }).then((kept) => kept ?? fetch(request)));
  }
});

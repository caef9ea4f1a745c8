// The service worker. Each version of the site has a cache of its own, which is filled whole or not
// at all, so an offline visit never mixes two versions.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// The build fills these in.
const VERSION = "__VERSION__";
const FILES = "__FILES__".split(" ");

const FAMILY = `comte ${worker.registration.scope} `;
const CACHE = FAMILY + VERSION;
const PATIENCE_MILLISECONDS = 3000;

/**
 * What follows the site's own address, without the query and the fragment.
 * @param {string} address
 */
function pathOf(address) {
  const { scope } = worker.registration;
  return address.startsWith(scope) ? address.split(/[?#]/)[0].slice(scope.length) : address;
}

/** @param {string} address */
const isPage = (address) => ["", "index.html", "index"].includes(pathOf(address));

/**
 * A host may redirect from one of the page's names to another, and a campus network to its login.
 * @param {Response} response
 */
const isOwn = (response) => response.ok && isPage(response.url);

/**
 * A browser refuses to navigate to a response that was redirected.
 * @param {Response} response
 */
const withoutRedirect = (response) => (response.redirected ? new Response(response.body, response) : response);

worker.addEventListener("install", (event) => {
  const fill = async () => {
    // The page's own name does not change with its contents, so the browser's copy may be old.
    // It is not asked for as "./", where a host may list the folder.
    const page = await fetch("index.html", { cache: "no-cache" });
    if (!isOwn(page)) throw new Error("the page could not be fetched");
    const cache = await caches.open(CACHE);
    await cache.addAll(FILES);
    await cache.put("./", withoutRedirect(page));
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
  if (!kept) return fetch(request);
  const fresh = fetch(request.url, { cache: "no-cache" });
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept));
  return Promise.race([fresh.then((response) => (isOwn(response) ? withoutRedirect(response) : kept), () => kept), late]);
}

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = pathOf(request.url);
  if (request.mode === "navigate" && isPage(request.url)) {
    event.respondWith(page(request));
  } else if (FILES.includes(path)) {
    event.respondWith(caches.match(path, { cacheName: CACHE }).then((kept) => kept ?? fetch(request)));
  }
});

// Weighs what a first visit fetches, as a host would compress it, and times the first screen.

import { brotliCompressSync, gzipSync } from "node:zlib";
import { startSite } from "./harness.mjs";

const site = await startSite();
const fetched = new Map();
site.rewrite = (file, body) => fetched.set(file, body).get(file);
await site.visit(() => {}, { serviceWorkers: "block" });

const packers = [(body) => body, (body) => gzipSync(body), (body) => brotliCompressSync(body)];
const sizes = new Map([...fetched].map(([file, body]) => [file, packers.map((pack) => pack(body).length)]));
for (const [name, has] of [
  ["`index.html`", (file) => file === "index.html"],
  ["The module", (file) => file.endsWith(".wasm")],
  ["The first load: those, the scripts, the styles and the fonts", () => true],
]) {
  const rows = [...sizes].filter(([file]) => has(file)).map(([, row]) => row);
  const sums = packers.map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
  console.log(`| ${name} | ${sums.map((size) => `${Math.round(size / 1000)} kB`).join(" | ")} |`);
}

/** Seconds from the start of a visit until the trefoil shows, and until Δ₁ does. */
async function timed(app) {
  await app.page.goto(app.address, { waitUntil: "commit" });
  const when = async (test) => ((await (await app.page.waitForFunction(test)).jsonValue()) / 1000).toFixed(1);
  const computed = await when(() => document.querySelector("[aria-label=Δ1]") && performance.now());
  const painted = await when(() => performance.getEntriesByName("first-contentful-paint")[0]?.startTime);
  return `${painted} s | ${computed} s`;
}

for (const isGzipped of [true, false]) {
  await site.visit(async (app) => {
    const bodies = new Map([...fetched].map(([file, body]) => [file, gzipSync(body)]));
    if (isGzipped) {
      site.headers = { "content-encoding": "gzip" };
      site.rewrite = (file, body) => bodies.get(file) ?? (body && gzipSync(body));
    }
    const tools = await app.page.context().newCDPSession(app.page);
    await tools.send("Network.enable");
    await tools.send("Network.emulateNetworkConditions", { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: -1 });
    console.log(`| The first, at 1.6 Mbit/s, ${isGzipped ? "with gzip" : "plain"} | ${await timed(app)} |`);
    if (isGzipped) return;

    await app.page.waitForFunction(() => navigator.serviceWorker.controller);
    site.isDown = true;
    console.log(`| A later one, offline | ${await timed(app)} |`);
  }, { isOpen: false });
}
await site.stop();

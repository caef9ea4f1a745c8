// Weighs what a first visit fetches, as a host would compress it, and times the first screen.

import { brotliCompressSync, gzipSync } from "node:zlib";
import { partNames, startSite } from "./harness.mjs";

const site = await startSite();
const fetched = new Map();
site.rewrite = (file, body) => fetched.set(file, body).get(file);
await site.visit((app) => app.page.evaluate(() => navigator.serviceWorker.ready.then(() => null)));

const [first, rest] = await partNames();
const packers = [(body) => body, (body) => gzipSync(body), brotliCompressSync];
for (const [name, has] of [
  ["`index.html`", (file) => file === "index.html"],
  ["The module's first part", (file) => file === first],
  ["The first load: those, and the fonts", (file) => ![rest, "offline.js"].includes(file)],
  ["All, with the rest of the module", () => true],
]) {
  const bodies = [...fetched].filter(([file]) => has(file)).map(([, body]) => body);
  const sizes = packers.map((pack) => bodies.reduce((sum, body) => sum + pack(body).length, 0));
  console.log(`| ${name} | ${sizes.map((size) => `${Math.round(size / 1000)} kB`).join(" | ")} |`);
}

/** Seconds from the start of a visit until Δ₁ shows, and until the module is whole. */
async function timed(app) {
  await app.page.goto(app.address, { waitUntil: "commit" });
  const when = async (test) => ((await (await app.page.waitForFunction(test)).jsonValue()) / 1000).toFixed(1);
  const shown = await when(() => document.querySelector("[aria-label=Δ1]") && performance.now());
  return `${shown} s | ${await when(() => window.comteParts.rest && performance.now())} s`;
}

await site.visit(async (app) => {
  const tools = await app.page.context().newCDPSession(app.page);
  await tools.send("Network.enable");
  await tools.send("Network.emulateNetworkConditions", { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: -1 });
  console.log(`| The first, at 1.6 Mbit/s | ${await timed(app)} |`);
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  site.isDown = true;
  console.log(`| A later one, offline | ${await timed(app)} |`);
}, { isOpen: false });
await site.stop();

// Weighs what a first visit fetches, as a host would compress it.

import { brotliCompressSync, gzipSync } from "node:zlib";
import { startSite } from "./harness.mjs";

const site = await startSite();
const fetched = new Map();
site.rewrite = (file, body) => fetched.set(file, body).get(file);
await site.visit((app) => app.page.evaluate(() => navigator.serviceWorker.ready.then(() => null)));
await site.stop();

const packers = [(body) => body, (body) => gzipSync(body, { level: 9 }), brotliCompressSync];
const rows = [...fetched].map(([file, body]) => [file, packers.map((pack) => pack(body).length)]);
rows.push(["All", packers.map((_, column) => rows.reduce((sum, [, sizes]) => sum + sizes[column], 0))]);
for (const [file, sizes] of rows) console.log(`| ${file} | ${sizes.map((size) => `${Math.round(size / 1000)} kB`).join(" | ")} |`);

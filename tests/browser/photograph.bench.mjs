// Traces a photograph of 12 megapixels. scripts/bench_pictures.py makes it.

import { readFile, readdir } from "node:fs/promises";
import { startSite } from "./harness.mjs";

const PHOTOGRAPH = process.argv[2] ?? "target/pictures/large.jpg";

/** Of all the processes that this one has started, in megabytes. Shared pages count once. */
async function memory() {
  const parents = new Map();
  for (const id of (await readdir("/proc")).filter((name) => /^\d+$/.test(name))) {
    const status = await readFile(`/proc/${id}/status`, "utf8").catch(() => "");
    parents.set(id, /PPid:\s+(\d+)/.exec(status)?.[1]);
  }
  const isOurs = (id) => id !== undefined && (parents.get(id) === `${process.pid}` || isOurs(parents.get(id)));
  const sizes = [...parents.keys()].filter(isOurs).map((id) => readFile(`/proc/${id}/smaps_rollup`, "utf8").catch(() => ""));
  return (await Promise.all(sizes)).reduce((sum, text) => sum + Number(/Pss:\s+(\d+)/.exec(text)?.[1] ?? 0), 0) / 1024;
}

const site = await startSite();
await site.visit(async (app) => {
  await app.press("Open");
  await app.page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) => list.getEntries().forEach((task) => (window.longest = Math.max(window.longest, task.duration)))).observe({ type: "longtask" });
  });
  const before = await memory();
  let [most, isDone] = [before, false];
  const watching = (async () => {
    while (!isDone) [most] = await Promise.all([memory().then((now) => Math.max(most, now)), app.page.waitForTimeout(50)]);
  })();

  const start = performance.now();
  await app.page.getByLabel("Choose a file…").setInputFiles(PHOTOGRAPH);
  await app.page.locator(".backdrop canvas").waitFor();
  const seconds = (performance.now() - start) / 1000;
  isDone = true;
  await watching;
  console.log(`${seconds.toFixed(2)} s, ${Math.round(most - before)} MB more, longest task ${await app.page.evaluate("longest")} ms: ${await app.caption()}`);
});
await site.stop();

// Times one invariant in the page: from the click that puts it on the panel until it is typeset.

import { randomBraid } from "./braids.mjs";
import { startSite } from "./harness.mjs";

const DIAGRAMS = 8;

async function timeInPage(checkbox, title) {
  const start = performance.now();
  const section = () => document.querySelector(`section[aria-label="${title}"]`);
  const isThere = () => section()?.querySelector("output") && !section().querySelector("[aria-busy]");
  const shown = new Promise((done) => {
    const watch = new MutationObserver(() => isThere() && done(watch.disconnect()));
    watch.observe(document.body, { childList: true, subtree: true });
  });
  checkbox.click();
  await shown;
  return performance.now() - start;
}

const site = await startSite();
await site.visit(async (app) => {
  await app.panel.getByTitle("Choose the quandle").click();
  await app.page.getByLabel("Family").selectOption("Octahedron");
  await app.press("Color by this");
  await app.press("Choose the invariants");
  for (const checkbox of await app.panel.getByRole("checkbox").all()) await checkbox.uncheck();
  for (const [title, crossings] of [["Alexander polynomials", 100], ["Alexander polynomials", 500], ["Colorings and state sum", 50]]) {
    for (const strands of [3, 5, 7, 11]) {
      const times = [];
      for (let seed = 1; seed <= DIAGRAMS; seed++) {
        await app.load(randomBraid(crossings, strands, seed));
        await app.rest();
        const checkbox = app.panel.getByRole("checkbox", { name: title });
        times.push(await checkbox.evaluate(timeInPage, title));
        await checkbox.uncheck();
      }
      times.sort((a, b) => a - b);
      const [median, longest] = [times[DIAGRAMS / 2], times.at(-1)].map((time) => time.toFixed(1));
      console.log(`${title}, ${crossings} crossings, ${strands} strands: median ${median} ms, longest ${longest} ms`);
    }
  }
});
await site.stop();

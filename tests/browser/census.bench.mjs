// Times the paper's census in the page, from the click to the result.

import { startSite } from "./harness.mjs";

const site = await startSite();
await site.visit(async (app) => {
  await app.press("Lab");
  await app.page.getByRole("tab", { name: "Census" }).click();
  const start = performance.now();
  await app.press("Take the census");
  const result = await app.page.getByLabel("Result of the census").textContent();
  console.log(`| ${result} | ${((performance.now() - start) / 1000).toFixed(2)} s |`);
});
await site.stop();

// Takes the README's picture from the built site.

import { fileURLToPath } from "node:url";
import { startSite } from "./harness.mjs";

const site = await startSite();
await site.visit(
  async (app) => {
    await app.press("Move gallery");
    await app.page.locator("[data-example=III-2]").click();
    await app.rest();
    await app.page.getByLabel("Place on the timeline").fill("2.27");
    await app.page.getByLabel("Place on the timeline").blur();
    await app.page.mouse.move(0, 0);
    await app.page.screenshot({ path: fileURLToPath(new URL("../../docs/app.png", import.meta.url)) });
  },
  { viewport: { width: 1360, height: 720 }, deviceScaleFactor: 1.25 },
);
await site.stop();

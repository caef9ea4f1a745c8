// Records the README's film: it pulls a strand on the built site, and uses the page's own export.

import { fileURLToPath } from "node:url";
import { startSite } from "./harness.mjs";

const site = await startSite();
await site.visit(
  async (app) => {
    await app.link.drag([[0, -25], [0, -120], [0, -245]], { steps: 40 });
    await app.rest();
    console.log(await app.timeline());

    await app.press("Export");
    await app.press("GIF");
    await app.page.getByLabel("Animation of").selectOption("The translation, then the moves");
    const [file] = await Promise.all([app.page.waitForEvent("download"), app.press("Download")]);
    await file.saveAs(fileURLToPath(new URL("../../docs/film.gif", import.meta.url)));
  },
  { viewport: { width: 1366, height: 700 }, isNew: true },
);
await site.stop();

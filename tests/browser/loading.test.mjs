import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { pageTests } from "./harness.mjs";

const pageTest = pageTests();
const test = (name, body, options) => pageTest(name, body, { isOpen: false, ...options });
const isModule = (file) => file.endsWith(".wasm");

for (const [screen, options] of [
  ["a laptop", { viewport: { width: 1366, height: 700 } }],
  ["a phone in the dark", { viewport: { width: 390, height: 664 }, colorScheme: "dark" }],
]) {
  test(`on ${screen}, the trefoil and its comte show until the module has come`, async (app) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    app.site.rewrite = (file, body) => (isModule(file) ? released.then(() => body) : body);
    await app.page.goto(app.address);

    for (const name of [/^A trefoil/, /^Its comte/]) {
      const picture = app.page.getByRole("img", { name }).locator("svg");
      const { y, width, height } = await picture.boundingBox();
      assert.ok(Math.min(width, height) > 150 && y + height <= options.viewport.height, `${name} is on the first screen`);

      const [ink, themed] = await picture.getByText("a", { exact: true }).first().evaluate((text) => {
        text.style.color = "var(--arc-0)";
        const { fill, color } = getComputedStyle(text);
        return [fill, color];
      });
      assert.equal(ink, themed);
    }

    release();
    await app.ready();
    assert.equal(await app.page.locator(".loading").count(), 0);
    assert.equal(await app.shown("Δ1"), "t² − t + 1");
  }, options);
}

test("those pictures are what the first screen exports", async (app) => {
  await app.goto(app.address);
  await app.press("Export");
  await app.press("SVG");

  for (const [view, name] of [["The link diagram", "diagram.svg"], ["The comte", "comte.svg"]]) {
    await app.page.getByLabel("Picture of").selectOption(view);
    const [download] = await Promise.all([app.page.waitForEvent("download"), app.press("Download")]);
    const drawn = await readFile(await download.path(), "utf8");

    const kept = new URL(`../../static/loading/${name}`, import.meta.url);
    if (process.env.COMTE_REDRAW) await writeFile(kept, drawn);
    assert.ok(drawn === (await readFile(kept, "utf8")), `static/loading/${name} is out of date: run this test with COMTE_REDRAW=1`);
  }
});

test("the module is fetched once, and workers get it from the page", async (app) => {
  const fetched = [];
  app.site.rewrite = (file, body) => (fetched.push(file), body);
  await app.goto(app.address);
  await app.press("Compare with that");
  await app.page.getByLabel("Verdict").filter({ hasText: "Different" }).waitFor();
  assert.equal(fetched.filter(isModule).length, 1);
}, { serviceWorkers: "block" });

test("it starts from a host that does not know the module's type", async (app) => {
  app.site.types = { ...app.site.types, ".wasm": "application/octet-stream" };
  await app.goto(app.address);
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
});

for (const [fault, spoil, cause] of [
  ["missing", () => null, "the server answered 404"],
  ["cut short", (body) => body.subarray(0, body.length / 2), "the file is cut short"],
  ["a login page", () => "<!doctype html><title>Welcome to the campus network</title>", "the file is not a part of comte"],
]) {
  test(`a module that is ${fault} is reported, and can be tried again`, async (app) => {
    app.site.rewrite = (file, body) => (isModule(file) ? spoil(body) : body);
    await app.page.goto(app.address);
    assert.equal(await app.page.getByRole("alert").textContent(), `comte could not start: ${cause}.`);

    app.site.rewrite = (_, body) => body;
    await app.page.getByRole("button", { name: "Try again" }).click();
    await app.ready();
    assert.equal(await app.shown("Δ1"), "t² − t + 1");
    app.errors.splice(0, Infinity, ...app.errors.filter((error) => !error.includes("404")));
  });
}

test("a connection that fails is reported", async (app) => {
  await app.page.route("**/*.wasm", (route) => route.abort());
  await app.page.goto(app.address);
  assert.equal(await app.page.getByRole("alert").textContent(), "comte could not start: there is no connection.");
  assert.match(app.errors.splice(0).join(), /^Failed to load resource/);
});

test("a visitor who has the first release's service worker gets this site, and then has it offline", async (app) => {
  const caches = () => app.page.evaluate(() => window.caches.keys());
  const oldSite = {
    "index.html": '<!doctype html><link rel="icon" href="data:,"><script>navigator.serviceWorker.register("offline.js")</script>',
    "offline.js": await readFile(new URL("../data/release-1/offline.js", import.meta.url)),
  };
  app.site.rewrite = (file) => oldSite[file] ?? "A file of the old site";
  await app.page.goto(app.address);
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  const [oldCache] = await caches();

  app.site.rewrite = (_, body) => body;
  await app.reload();
  for (let wait = 0; (await caches()).includes(oldCache); wait++) {
    assert.ok(wait < 600, "the old version stays");
    await app.page.waitForTimeout(100);
  }

  app.site.isDown = true;
  await app.reload();
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
});

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { pageTests } from "./harness.mjs";

const test = pageTests();
const rows = (app) => app.page.getByLabel("Documents in this browser").getByRole("listitem");

test("a document with a title outlives what is opened next, and can be saved and deleted", async (app) => {
  await app.load("5_2");
  await app.press("Documents");
  await app.type("Title", "<u>Week 3</u>");
  await app.press("Close");
  assert.equal(await app.page.locator("header .title").textContent(), "<u>Week 3</u>");
  await app.example("hopf");
  await app.reload();
  await app.press("Documents");
  const week = rows(app).filter({ hasText: "<u>Week 3</u>" });
  const download = app.page.waitForEvent("download");
  await app.press("Save as a file", week);
  const file = await readFile(await (await download).path(), "utf8");
  await app.press("Open", week);
  assert.equal(await app.shown("Δ1"), "2t² − 3t + 2");
  await app.press("Documents");
  await app.press("Delete", rows(app).filter({ hasText: "Untitled" }));
  await app.press("Delete for good");
  assert.equal(await rows(app).count(), 1);
  await app.press("Keep it, and begin another");
  assert.deepEqual(await app.arrows(), []);
  await app.load(file);
  assert.equal((await app.arrows()).length, 5);
});

test("two tabs do not overwrite each other", async (app) => {
  await app.load("3_1");
  const other = await app.otherTab();
  const stored = await app.page.evaluate(() => JSON.stringify(localStorage));
  await other.load("4_1");
  await app.page.bringToFront();
  // A write takes a moment to reach the other tab's process.
  await app.page.waitForFunction((before) => JSON.stringify(localStorage) !== before, stored);
  await app.load("5_1");
  assert.match(await app.caption(), /Another tab/);
  await app.reload();
  assert.equal((await app.arrows()).length, 5);
  await other.page.bringToFront();
  await other.reload();
  assert.equal((await other.arrows()).length, 4);
});

test("with the storage full, the work goes on and the page says so", async (app) => {
  await app.page.evaluate(() => {
    for (let size = 1 << 23, count = 0; size > 0; ) {
      try {
        localStorage.setItem(`filler${count++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.load("4_1");
  assert.match(await app.caption(), /full or blocked/);
  assert.equal(await app.shown("Δ1"), "t² − 3t + 1");
});

test("with the storage blocked, it does too", async (app) => {
  await app.page.addInitScript(() => {
    const get = () => {
      throw new DOMException("", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await app.reload();
  await app.press("Mirror");
  assert.match(await app.caption(), /full or blocked/);
  await app.press("Documents");
  assert.equal(await rows(app).count(), 0);
});

test("a damaged document is reported, and stays as it is", async (app) => {
  const damaged = '{"format":"comte","version":1,"stra';
  await app.page.evaluate((text) => localStorage.setItem("comte.document.5", text), damaged);
  await app.reload();
  assert.match(await app.caption(), /cannot be opened/);
  await app.press("Mirror");
  assert.equal(await app.page.evaluate(() => localStorage.getItem("comte.document.5")), damaged);
});

test("after a panic the page offers the last good state and the list of actions", async (app) => {
  await app.load("4_1");
  await app.press("Mirror");
  const arrows = await app.arrows();
  // The module counts on the browser's JSON.parse, so one that fails makes it panic.
  await app.page.evaluate(() => {
    const { parse } = JSON;
    JSON.parse = () => parse("{");
    try {
      window.comte.load("?");
    } catch {
      JSON.parse = parse;
    }
  });
  const download = app.page.waitForEvent("download");
  await app.page.getByRole("link", { name: /list of actions/ }).click();
  assert.match(await readFile(await (await download).path(), "utf8"), /panicked[^]*EditLink Mirror/);
  await app.page.getByRole("link", { name: /Go on/ }).click();
  await app.page.waitForURL(/recovered/);
  await app.ready();
  assert.deepEqual(await app.arrows(), arrows);
  assert.match(app.errors.splice(0)[0], /panicked/);
});

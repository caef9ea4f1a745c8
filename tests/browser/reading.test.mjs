// What people type into the page's boxes, and the table that it fetches for them.

import assert from "node:assert/strict";
import { ONE_FILE, pageTests } from "./harness.mjs";

const test = pageTests();
const isTable = (file) => file.startsWith("table-");
const ONLINE_ONLY = { serviceWorkers: "block" };

async function open(app, text) {
  await app.press("Open");
  await app.page.getByLabel("Code or graph").fill(text);
  await app.press("Open", app.page.getByRole("dialog"));
}

test("a misspelt name is refused in Open, in Compare and by a script", async (app) => {
  assert.match((await app.load("trefiol")).error, /It may mean “trefoil”/);
  await open(app, "trefiol");
  assert.match(await app.page.getByRole("dialog").getByRole("alert").textContent(), /“trefoil”/);
  await app.press("Close");
  await app.press("Compare");
  await app.type("The second, as a name or code", "trefiol");
  await app.page.getByRole("dialog").getByText("It may mean “trefoil”").waitFor();
  assert.equal(await app.page.getByLabel("Verdict").count(), 0);
});

test("G₂ is isotopic to what is typed as G3", async (app) => {
  await app.example("g2");
  await app.press("Compare");
  await app.type("The second, as a name or code", "G3");
  assert.equal(await app.page.getByLabel("Verdict").textContent(), "Isotopic");
});

test("a table of two conventions can be read by the other", async (app) => {
  await app.load("4_1");
  await app.page.getByRole("button", { name: /^By / }).click();
  await app.page.getByRole("dialog").getByRole("combobox").first().selectOption("Your own table or graph");
  await app.page.getByLabel("The target's table or graph").fill("[[1,3,5,2,4],[5,2,4,1,3],[4,1,3,5,2],[3,5,2,4,1],[2,4,1,3,5]]");
  await app.page.getByText("Many authors use columns").waitFor();
  await app.press("Read it by columns");
  await app.press("Color by this");
  await app.reload();
  await app.panel.getByText(/^25\b/).last().waitFor();
});

test("the large table is fetched once, when a name first needs it", async (app) => {
  const fetched = [];
  app.site.rewrite = (file, body) => (fetched.push(file), body);
  await app.reload();
  await app.load("10_161");
  await app.panel.getByText("Perko pair").first().waitFor();
  assert.equal(fetched.filter(isTable).length, 0);

  await open(app, "K11n34");
  await app.panel.getByText("Kinoshita-Terasaka knot").first().waitFor();
  assert.equal(await app.shown("Δ1"), "1");
  assert.deepEqual(await app.load("13n_5110"), { error: null });
  assert.equal(fetched.filter(isTable).length, 1);
}, ONLINE_ONLY);

test("without the large table the page says so, and can try again", async (app) => {
  app.site.rewrite = (file, body) => (isTable(file) ? "<h1>Welcome to the campus network</h1>" : body);
  assert.match((await app.load("12n_242")).error, /could not be fetched/);
  await app.load("P(-2,3,7)");
  await app.panel.getByText("could not be fetched").first().waitFor();

  app.site.rewrite = (_, body) => body;
  await app.panel.getByRole("button", { name: "Try again" }).first().click();
  await app.panel.getByText(/12n_?242/).first().waitFor();
}, ONLINE_ONLY);

test("the gallery has the whole table, offline after one visit and in the one file", async (app) => {
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  app.site.isDown = true;
  for (const address of [app.address, ONE_FILE]) {
    await app.goto(address);
    assert.deepEqual(await app.load("L11n459"), { error: null });
    await app.reload();
    await app.press("Knots");
    await app.page.getByLabel("Search the table").fill("K13a4878");
    await app.page.locator("[data-entry='13a_4878']").click();
    // The torus knot T(2,13).
    assert.match(await app.shown("Δ1"), /^t¹² − t¹¹ \+ /);
  }
});

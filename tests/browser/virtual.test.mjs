import assert from "node:assert/strict";
import { circle, pageTests, trace, trefoil } from "./harness.mjs";

const test = pageTests();

const VIRTUAL_TREFOIL = "O1-O2-U1-U2-";

/** Shows the Gauss diagram. Returns the place on its one circle at so many degrees, counterclockwise from the top. */
async function showGauss(app) {
  await app.page.getByRole("tab", { name: "Gauss" }).click();
  await app.rest();
  const radii = (await app.gauss.pixelsOf("arc-0")).map((place) => Math.hypot(...place)).sort((a, b) => a - b);
  const radius = radii[radii.length >> 1];
  return (degrees) => circle(0, 0, radius)((-(90 + degrees) * Math.PI) / 180);
}

test("a crossing is made virtual, is circled, and is back after a reload", async (app) => {
  await app.press("New");
  await app.link.drag(trace(trefoil, 90));
  assert.equal(await app.link.shows("line"), false);
  await app.page.getByLabel("Virtual", { exact: true }).check();
  await app.link.click([0, 90]);
  const ring = await app.link.pixelsOf("line");
  assert.ok(ring.length > 0 && ring.every(([x, y]) => Math.hypot(x, y - 90) < 20));
  const arrows = await app.arrows();
  assert.equal(arrows.length, 2);

  await app.press("Tidy", app.page.locator("#link"));
  await app.reload();
  assert.deepEqual(await app.arrows(), arrows);
  await app.link.click(await app.link.patchOf("line"));
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
});

test("a virtual pull keeps the comte, and a classical one makes no forbidden move", async (app) => {
  await app.press("New");
  for (const [x, y, radius] of [[-55, -70, 60], [110, -70, 95], [30, 160, 80]]) await app.link.drag(trace(circle(x, y, radius), 36));
  await app.page.getByLabel("Virtual", { exact: true }).check();
  await app.link.drag([[5, -70], [90, -70]], { steps: 12 });
  await app.rest();
  assert.ok(await app.link.shows("line"));
  assert.deepEqual(await app.arrows(), []);

  await app.page.getByLabel("Virtual", { exact: true }).uncheck();
  await app.link.drag([[30, 80], [25, -75]], { steps: 20 });
  await app.rest();
  assert.ok((await app.timeline()).every((entry) => entry.startsWith("II:")));
  await app.press("Undo");
  await app.choose("vII part");
  assert.deepEqual(await app.timeline(), ["vII: "]);
  assert.equal(await app.link.shows("line"), false);
});

test("the three views are lit together", async (app) => {
  await app.load(VIRTUAL_TREFOIL);
  const at = await showGauss(app);
  const glows = () => Promise.all([app.gauss, app.link, app.comte].map((canvas) => canvas.shows("glow")));
  assert.deepEqual(await glows(), [false, false, false]);
  for (const degrees of [0, 45]) {
    await app.gauss.hover(at(degrees));
    assert.deepEqual(await glows(), [true, true, true]);
  }
  await app.comte.hover(await app.comte.vertex("a"));
  assert.deepEqual(await glows(), [true, true, true]);
});

test("a Gauss diagram is built and edited by hand", async (app) => {
  await app.press("New");
  await app.page.getByRole("tab", { name: "Gauss" }).click();
  await app.press("Add a circle");
  const at = await showGauss(app);
  for (let arrow = 0; arrow < 2; arrow++) await app.gauss.drag([at(-90), at(90)], { steps: 4 });
  const flows = async () => (await app.invariants()).arrows.map((arrow) => arrow.flow).sort();
  assert.deepEqual(await flows(), [1, 1]);
  assert.ok(await app.link.shows("line"), "the virtual trefoil has a circled crossing");
  await app.gauss.click(at(0));
  await app.press("Flip sign");
  assert.deepEqual(await flows(), [-1, 1]);
  await app.page.keyboard.press("Delete");
  assert.deepEqual(await flows(), [1]);
});

test("the welded move leaves the comte's picture alone, and swapping heads is an edit", async (app) => {
  await app.load(VIRTUAL_TREFOIL);
  await showGauss(app);
  // A repaint of a part may smooth a ring's edge a little differently, so the arrows are compared.
  const [comte, gauss] = [await app.comte.pixelsOf("line"), await app.gauss.picture()];
  assert.ok(comte.length > 100);
  await app.choose("Welded swap tails");
  await app.page.mouse.move(0, 0);
  assert.match(await app.caption(), /Welded move .*Same comte/);
  assert.deepEqual(await app.timeline(), ["Welded: "]);
  assert.deepEqual(await app.comte.pixelsOf("line"), comte);
  assert.notEqual(await app.gauss.picture(), gauss);

  await app.choose("Edit swap the heads");
  assert.match(await app.caption(), /^Edit Two heads/);
  assert.deepEqual(await app.timeline(), []);
});

test("Reidemeister moves on the Gauss diagram are translated", async (app) => {
  await app.load(VIRTUAL_TREFOIL);
  const at = await showGauss(app);
  const before = await app.invariants();
  await app.gauss.click(at(45), at(225));
  await app.choose("II opposed strands");
  assert.equal((await app.arrows()).length, 4);
  await app.choose("out from under");
  assert.match((await app.timeline()).join(), /^II: R0⁻¹ R2\([ab]\)⁻¹,II: R2\([ab]\) R0$/);
  assert.deepEqual((await app.invariants()).alexander, before.alexander);
});

test("a comte is drawn as a link, or the page says why not", async (app) => {
  await app.load("a -c,1-> b; b -a,1-> c; c -b,1-> a");
  const arrows = await app.arrows();
  await app.press("Draw the comte's link");
  assert.ok(await app.link.shows("arc-2"));
  assert.deepEqual(await app.arrows(), arrows);

  await app.load("a -a,2-> a");
  await app.press("Draw the comte's link");
  assert.match(await app.caption(), /has flow 2, and a crossing gives 1 or −1/);
});

import assert from "node:assert/strict";
import { pageTests, trace, trefoil } from "./harness.mjs";

const test = pageTests();

const isMoving = (app) => app.page.evaluate(() => window.comte.picture().moving);

async function seek(app, time) {
  await app.page.getByLabel("Place in the translation").fill(`${time}`);
  await app.page.getByLabel("Place in the translation").blur();
  await app.rest();
}

test("a first visit plays the translation once, and any input stops it", async (app) => {
  await app.page.goto(app.address);
  await app.page.locator("main[data-playing=true]").waitFor();
  assert.match(await app.caption(), /turns a knot into a graph/);
  await app.page.keyboard.press("x");
  await app.page.locator("main[data-playing=false]").waitFor({ timeout: 2000 });
  assert.ok(await app.comte.shows("line"));

  await app.page.reload();
  await app.page.locator("main").waitFor();
  assert.equal(await isMoving(app), false);
}, { isNew: true, isOpen: false });

for (const view of ["Link diagram", "Gauss"]) {
  test(`the ${view} tab turns into the comte, forwards and backwards`, async (app) => {
    await app.example("figure-eight");
    await app.page.getByRole("tab", { name: view }).click();
    await app.rest();
    await app.press("Translate");
    await seek(app, 2);
    assert.equal(await app.comte.shows("line"), false, "the graph still lies on the diagram");
    await app.page.keyboard.press("ArrowRight");
    await app.rest();
    assert.ok(await app.comte.shows("line"));

    await app.page.getByLabel("Pace of the translation").selectOption("Crossing by crossing");
    await app.hurry();
    await seek(app, 5);
    const told = [];
    for (let crossing = 4; crossing > 0; crossing--) {
      await app.press("Step back");
      await app.rest();
      const [, number, source, target, label, sign] = /Crossing (\d) of 4.*(\w)\s→\s(\w), labeled (\w).*([+−])1\.$/.exec(await app.caption());
      assert.equal(+number, crossing);
      told.push(`${source} -${label},${sign === "+" ? "" : "-"}1-> ${target}`);
    }
    assert.deepEqual(told.sort(), await app.arrows());
  });
}

test("a crossing explains itself, stays pinned after a click, and is swapped by a second", async (app) => {
  await app.press("New");
  await app.link.drag(trace(trefoil, 120));
  const arrows = await app.arrows();
  await app.link.hover([0, 90]);
  assert.match(await app.caption(), /^Crossing Go along \w, on top: \w is on your right and \w on your left/);

  await app.link.click([0, 90]);
  await app.page.mouse.move(0, 0);
  assert.match(await app.caption(), /^Crossing/);
  assert.ok(await app.link.shows("glow"));
  assert.deepEqual(await app.arrows(), arrows);

  await app.link.click([0, 90]);
  assert.equal(await app.shown("Δ1"), "1");
});

test("a step rests on its lit pattern, beside its rule and what it stands for in the diagram", async (app) => {
  await app.press("Move gallery");
  await app.page.locator("[data-example=III-2]").click();
  await app.hurry();
  await app.press("To the start");
  for (const [title, meaning] of [["R0⁻¹", /sets out/], ["R3(a)⁻¹", /two ways/], ["R3(b)", /leaves the way/], ["R3(a)", /cut open/], ["R0", /What is left/]]) {
    await app.page.keyboard.press("ArrowRight");
    await app.rest();
    assert.ok(await app.comte.shows("glow"), title);
    assert.match(await app.caption(), meaning);
    assert.equal(await app.page.getByLabel("The rule").textContent(), `The rule ${title}`);
  }
});

test("the view goes to a move in a comte that is too large to read", async (app) => {
  await app.load(`BR[2, {${Array(81).fill(1)}, 1, -1}]`);
  await app.rest();
  const spread = () => app.page.evaluate(() => {
    const xs = Object.values(window.comte.picture().vertices).map(([x]) => x);
    return Math.max(...xs) - Math.min(...xs);
  });
  const whole = await spread();
  await app.page.locator("#comte .offer").first().click();
  await app.page.getByLabel("Place on the timeline").fill("0.2");
  await app.rest();
  assert.ok((await spread()) > 2 * whole);
  assert.ok(await app.comte.shows("glow"));
  await app.press("To the end");
  await app.rest();
  assert.ok((await spread()) < 1.1 * whole);
});

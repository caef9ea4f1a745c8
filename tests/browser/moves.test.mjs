import assert from "node:assert/strict";
import { pageTests } from "./harness.mjs";

const test = pageTests();

async function values(app) {
  const { components, linking, alexander } = await app.invariants();
  const shown = [];
  for (const label of ["Δ1", "Colorings of order 3", "Colorings of order 5"]) shown.push(await app.shown(label));
  return { components: components.length, linking, alexander, shown };
}

for (const [kind, example, words, removed] of [
  ["R0", "r0", /d has one arrow and labels none/, 1],
  ["R1", "r1", /c and d become one vertex/, 1],
  ["R2(a)", "r2", /labeled d leave a.*flow 3: b and c become one vertex/, 1],
  ["R2(b)", "r2", /labeled a enter d/, 1],
  ["R3", "r3", /witness.*flow of 2 takes the other three sides/, 1],
  ["R3(a)", "r3", /witness.*carries no flow/, 1],
  ["R3(b)", "r3", /witness.*flow of 1 can run round it/, 0],
]) {
  test(`${kind} lights up, plays, and changes no invariant`, async (app) => {
    await app.example(example);
    const before = { picture: await app.comte.picture(), arrows: await app.arrows(), values: await values(app) };
    const offer = app.page.getByRole("group", { name: "Moves", exact: true }).getByText(kind, { exact: true }).first();
    await offer.hover();
    assert.ok(await app.comte.shows("glow"));
    assert.equal(await app.comte.shows("witness"), kind.startsWith("R3"));

    await offer.click();
    await app.page.mouse.move(0, 0);
    await app.rest();
    assert.match(await app.caption(), words);
    assert.notDeepEqual(await app.arrows(), before.arrows);
    assert.equal((await app.arrows()).length, before.arrows.length - removed);
    assert.deepEqual(await values(app), before.values);

    const end = await app.comte.picture();
    await app.page.getByLabel("Place on the timeline").fill("0.5");
    assert.equal(new Set([before.picture, await app.comte.picture(), end]).size, 3);
    await app.press("Undo");
    assert.deepEqual(await app.arrows(), before.arrows);
  });
}

test("R3(b) shifts any flow that is typed", async (app) => {
  await app.example("r3");
  await app.type("Flow that R3(b) shifts", "−7");
  await app.choose("R3(b)");
  assert.ok((await app.arrows()).includes("c -a,-5-> u"));
});

test("a double click plays one move, and the strip scrolls to the current one", async (app) => {
  await app.example("r1");
  await app.page.locator(".offer", { hasText: "contract" }).dblclick();
  assert.deepEqual(await app.timeline(), ["R1"]);

  await app.example("r3");
  await app.page.setViewportSize({ width: 1000, height: 800 });
  for (let count = 0; count < 14; count++) await app.page.locator(".offer", { hasText: "R3(b)" }).press("Enter");
  await app.rest();
  const step = await app.page.locator("[aria-current=step]").boundingBox();
  assert.ok(step.x + step.width <= 1000);
});

test("a move runs by itself through many frames", async (app) => {
  await app.example("r2");
  const frames = app.comte.element.evaluate(async (canvas) => {
    const seen = new Set();
    const isMoving = () => document.querySelector("main").dataset.moving === "true";
    while (seen.size === 0 || isMoving()) {
      await new Promise(requestAnimationFrame);
      if (isMoving()) seen.add(canvas.toDataURL());
    }
    return seen.size;
  });
  await app.page.getByText("R2(a)", { exact: true }).click();
  assert.ok((await frames) > 5);
});

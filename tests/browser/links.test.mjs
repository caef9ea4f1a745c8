import assert from "node:assert/strict";
import { circle, pageTests, trace, trefoil } from "./harness.mjs";

const test = pageTests();

async function drawHopfLink(app) {
  await app.press("New");
  await app.link.drag(trace(circle(-60, 0, 100), 40));
  await app.link.drag(trace(circle(60, 0, 100), 40));
}

const linking = async (app) => (await app.invariants()).linking[0][1];

test("a trefoil drawn with the mouse has its invariants, until a crossing is swapped", async (app) => {
  await app.press("New");
  await app.link.drag(trace(trefoil, 120));
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
  assert.equal(await app.shown("Colorings of order 3"), "9");

  await app.link.click([0, 90], [0, 90]);
  assert.equal(await app.shown("Δ1"), "1");
  assert.equal(await app.shown("Colorings of order 3"), "3");
  assert.match(await app.caption(), /^Edit/);

  await app.page.keyboard.press("Control+z");
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
  await app.press("Redo");
  await app.press("Alternate");
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
});

test("a shaky stroke that overshoots its start is still a trefoil", async (app) => {
  await app.press("New");
  await app.link.drag(trace(trefoil, 170, 1.1).map(([x, y], k) => [x + 4 * Math.sin(k * k), y + 4 * Math.cos(7 * k)]));
  assert.equal((await app.arrows()).length, 3);
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
});

test("clicked points, or two strokes, draw the same knot", async (app) => {
  await app.press("New");
  await app.link.click(...trace(trefoil, 12));
  assert.equal(await app.shown("Δ1"), "t² − t + 1");

  await app.press("New");
  const points = trace(trefoil, 100);
  await app.link.drag(points.slice(0, 58));
  assert.match(await app.caption(), /still open/);
  await app.link.drag(points.slice(57));
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
});

test("a component is reversed, mirrored, moved away and deleted", async (app) => {
  await drawHopfLink(app);
  const sign = await linking(app);
  assert.equal(Math.abs(sign), 1);
  await app.link.click([160, 0]);
  await app.press("Reverse");
  assert.equal(await linking(app), -sign);
  await app.press("Move");
  await app.link.drag([[160, 0], [265, 0]], { steps: 8 });
  assert.deepEqual(await app.arrows(), []);
  await app.page.keyboard.press("Delete");
  assert.equal(await app.shown("Number of components"), "1");

  await app.press("Undo");
  await app.press("Undo");
  await app.press("Mirror");
  assert.equal(await linking(app), sign);
});

test("pointing at an arc or a crossing lights the comte, and the reverse", async (app) => {
  await drawHopfLink(app);
  const lit = async () => [await app.link.shows("glow"), await app.comte.shows("glow")];
  for (const [place, expected] of [[[160, 0], true], [[0, 200], false], [[0, 80], true]]) {
    await app.link.hover(place);
    assert.deepEqual(await lit(), [expected, expected]);
  }
  await app.load("[]");
  await app.comte.hover([0, 0]);
  assert.deepEqual(await lit(), [true, true]);
});

test("the view pans, zooms and fits", async (app) => {
  const fitted = await app.link.picture();
  const pane = app.page.locator("#link");
  for (const change of [
    () => app.link.drag([[200, -200], [150, -100]], { button: "right" }),
    () => app.page.mouse.wheel(0, -300),
    () => app.press("Zoom out", pane),
  ]) {
    await change();
    await app.rest();
    assert.notEqual(await app.link.picture(), fitted);
    await app.press("Fit", pane);
    assert.equal(await app.link.picture(), fitted);
    await app.link.hover([200, -200]);
  }
});

test(
  "a finger draws on a phone, where nothing sticks out sideways",
  async (app) => {
    await app.press("New");
    const session = await app.page.context().newCDPSession(app.page);
    const touch = (type, points) => session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
    const [first, ...rest] = await app.link.onPage(trace(trefoil, 80).map(([x, y]) => [0.7 * x, 0.7 * y]));
    await touch("touchStart", [first]);
    for (const point of rest) await touch("touchMove", [point]);
    await touch("touchEnd", []);
    assert.equal(await app.shown("Δ1"), "t² − t + 1");
    assert.equal(await app.page.evaluate(() => document.documentElement.scrollWidth), 390);
  },
  { viewport: { width: 390, height: 844 }, hasTouch: true, deviceScaleFactor: 2 },
);

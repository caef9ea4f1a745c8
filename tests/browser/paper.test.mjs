// Drawing as on paper, and tracing pictures.

import assert from "node:assert/strict";
import { circle, pageTests, trace, trefoil } from "./harness.mjs";

const test = pageTests();
const TREFOIL = "t² − t + 1";

/** The three arcs of `trefoil`, which goes under at these angles. */
const arcs = (gap) => [0, 1, 2].map((k) => {
  const from = 0.2708 + (2 * Math.PI * k) / 3 + gap;
  return Array.from({ length: 31 }, (_, step) => trefoil(from + ((2 * Math.PI) / 3 - 2 * gap) * (step / 30)));
});

/** A PNG with these lines on it, twice as large, and to the right of them some words. */
async function figure(app, lines) {
  const address = await app.page.evaluate((lines) => {
    const pen = Object.assign(document.createElement("canvas"), { width: 1400, height: 900 }).getContext("2d");
    Object.assign(pen, { fillStyle: "#eee8d8", strokeStyle: "#223", lineWidth: 6, font: "34px serif" });
    pen.fillRect(0, 0, 1400, 900);
    pen.fillStyle = "#223";
    pen.fillText("Figure 1. A knot.", 1000, 820);
    for (const line of lines) pen.stroke(new Path2D(`M${line.map(([x, y]) => [450 + 2 * x, 450 + 2 * y]).join("L")}`));
    return pen.canvas.toDataURL();
  }, lines);
  return Buffer.from(address.split(",")[1], "base64");
}

async function open(app, buffer) {
  await app.press("Open");
  await app.page.getByLabel("Choose a file…").setInputFiles({ name: "board.png", mimeType: "image/png", buffer });
}

const says = (app, words) => app.page.locator(".caption", { hasText: words }).waitFor();

test("arcs with gaps become a knot, outlive a reload, and are undone one by one", async (app) => {
  await app.press("New");
  const [first, second, third] = arcs(0.055);
  await app.link.drag(third);
  await app.link.drag(first.toReversed());
  assert.match(await app.caption(), /^2 ends are still open/);
  await app.link.drag(second);
  assert.equal(await app.shown("Δ1"), TREFOIL);

  await app.press("Undo");
  await app.reload();
  assert.deepEqual(await app.arrows(), []);
  assert.ok(await app.link.shows("glow"), "the open ends are marked");
});

test("the eraser cuts a hole, and a stroke mends it", async (app) => {
  await app.press("New");
  await app.link.drag(trace(trefoil, 120));
  const arrows = await app.arrows();
  const lobe = (reach) => [-1, -0.5, 0, 0.5, 1].map((part) => trefoil(Math.PI + part * reach));
  await app.press("Erase");
  await app.link.drag(lobe(0.08));
  assert.deepEqual(await app.arrows(), []);
  await app.press("Erase");
  await app.link.drag(lobe(0.12), { steps: 3 });
  assert.deepEqual(await app.arrows(), arrows);
});

test("a palm disturbs neither a pen nor a finger that is drawing", async (app) => {
  const session = await app.page.context().newCDPSession(app.page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const pen = (type, [x, y]) => session.send("Input.dispatchMouseEvent", { type, x, y, button: "left", buttons: 1, clickCount: 1, pointerType: "pen" });
  await app.press("New");
  const [[x, y], ...points] = await app.link.onPage([[200, 200], ...trace(circle(0, 0, 100), 30)]);
  const palm = { x, y, id: 9 };

  await touch("touchStart", palm);
  await pen("mousePressed", points[0]);
  for (const [index, point] of points.entries()) {
    await pen("mouseMoved", point);
    if (index === 10) await touch("touchEnd");
    if (index === 15) await touch("touchStart", palm);
  }
  await pen("mouseReleased", points.at(-1));
  await touch("touchCancel");
  assert.equal((await app.invariants()).components.length, 1);

  await app.press("New");
  await app.page.waitForTimeout(800);
  const finger = ([x, y]) => ({ x, y, id: 1 });
  await touch("touchStart", finger(points[0]));
  for (const [index, point] of points.entries()) {
    await touch(index === 10 ? "touchStart" : "touchMove", finger(point), ...(index < 10 ? [] : [palm]));
  }
  await touch("touchEnd");
  assert.equal((await app.invariants()).components.length, 1);
}, { hasTouch: true });

test("a picture becomes a diagram over the faded picture, and a crop picks one figure", async (app) => {
  await open(app, await figure(app, arcs(0.04)));
  await says(app, "The orientation was chosen");
  assert.equal(await app.shown("Δ1"), TREFOIL);
  assert.ok(await app.page.locator(".backdrop canvas").isVisible());
  await app.press("It is right");
  assert.equal(await app.page.locator(".backdrop canvas").count(), 0);

  await open(app, await figure(app, [...arcs(0.04), trace(circle(330, -60, 90), 60)]));
  await says(app, "may be another figure");
  await app.press("Crop");
  await app.rest();
  const { x, y, width, height } = await app.page.locator(".backdrop canvas").boundingBox();
  await app.page.mouse.move(x + 5, y + 5);
  await app.page.mouse.down();
  await app.page.mouse.move(x + 0.62 * width, y + height - 5, { steps: 3 });
  await app.page.mouse.up();
  await says(app, "Traced from the picture");
  assert.equal((await app.invariants()).components.length, 1);

  await app.press("Undo");
  assert.ok(await app.page.locator(".backdrop canvas").isVisible());
  assert.match(await app.panel.getByRole("note").textContent(), /in doubt/);
});

test("a doubtful trace asks, and a picture that is empty, damaged or too large says so", async (app) => {
  await open(app, await figure(app, [trace(trefoil, 120)]));
  await says(app, "neither strand has a gap");
  const empty = await figure(app, []);
  await open(app, empty);
  await says(app, "No knot was found");

  await open(app, empty.subarray(0, 40));
  await app.page.getByRole("alert").getByText("damaged").waitFor();
  await app.press("Close");
  empty.writeUInt32BE(60_000, 16);
  await open(app, empty);
  await app.page.getByRole("alert").getByText("limit of 50 megapixels").waitFor();
});

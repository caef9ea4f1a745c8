import assert from "node:assert/strict";
import { pageTests } from "./harness.mjs";

const test = pageTests();

const far = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

async function play(app) {
  await app.press("Play", app.page.getByRole("group", { name: "Inverse move" }));
  await app.rest();
}

test("g2 becomes g3 in the paper's five moves", async (app) => {
  await app.example("g3");
  const g3 = await app.arrows();
  await app.example("g2");
  await app.hurry();

  await app.comte.click(await app.comte.vertex("b"));
  await app.choose("add a loop at b");
  await play(app);
  await app.choose(/add b\s→\sa labeled c/);
  await app.choose(/R3\(b\) shift 1 round b\sb\sa\sc/);
  await app.choose(/R3\(a\) remove b\s→\sc/);
  await app.choose("delete the loop at b");

  assert.deepEqual(await app.timeline(), ["R1⁻¹", "R3(a)⁻¹", "R3(b)", "R3(a)", "R1"]);
  assert.equal(g3.length, 4);
  assert.deepEqual(await app.arrows(), g3);
});

test("in a split, a click deals a label to the new half, and the flow is worked out", async (app) => {
  await app.load("a -b,3-> b; b -b,3-> a; b -a,0-> b");
  await app.comte.click(await app.comte.vertex("a"));
  await app.choose("split a");
  await app.choose(/start of a\s→\sb/);
  await app.page.getByLabel("Label", { exact: true }).selectOption("c");
  assert.match(await app.caption(), /a splits into a and c.*forces its flow to be 3/);
  const vertex = await app.comte.vertex("a");
  await app.comte.click((await app.comte.pixelsOf("arc-0")).reduce((a, b) => (far(b, vertex) > far(a, vertex) ? b : a)));
  await play(app);
  assert.deepEqual(await app.arrows(), ["a -c,3-> c", "b -b,3-> a", "b -c,0-> b", "c -b,3-> b"]);
});

test("a bare graph grows a leaf and unfolds an arrow, and failing conditions are named", async (app) => {
  await app.example("not-a-link");
  await app.hurry();
  const [a, b, c] = [await app.comte.vertex("a"), await app.comte.vertex("b"), await app.comte.vertex("c")];
  await app.comte.click(b);
  await app.choose("Why not R0?");
  assert.equal(await app.caption(), "R0 does not apply here: b labels an arrow.");

  await app.choose("grow a leaf");
  await app.rest();
  await app.comte.click(await app.comte.vertex("c"));
  await play(app);
  assert.ok((await app.arrows()).includes("b -c-> d"));
  await app.press("Undo");
  await app.example("not-a-link");

  await app.comte.click([(a[0] + c[0]) / 2, (a[1] + c[1]) / 2]);
  await app.choose("Why not R2(a)?");
  assert.match(await app.caption(), /no other arrow labeled b leaves a/);
  await app.choose("unfold it about a");
  await play(app);
  assert.deepEqual(await app.arrows(), ["a -b-> c", "a -b-> d", "a -c-> b"]);
  assert.equal(await app.shown("Δ1"), "t − 2");
});

import assert from "node:assert/strict";
import { pageTests } from "./harness.mjs";

const test = pageTests();

const [A, B, C] = [[0, -100], [120, 80], [-120, 80]];
const knob = ([x, y]) => [x + 18, y - 18];

async function drawArrow(app, source, label, target, via = []) {
  await app.comte.drag([knob(source), ...via, target], { steps: 4 });
  await app.comte.click(label);
}

async function drawNotALink(app) {
  await app.press("New");
  await app.comte.click(A, B, C);
  await drawArrow(app, A, B, C);
  await drawArrow(app, A, C, B);
}

test("the graph that is no link's, drawn with the mouse, has Δ1 = t − 2", async (app) => {
  await drawNotALink(app);
  assert.deepEqual(await app.arrows(), ["a -b-> c", "a -c-> b"]);
  assert.equal(await app.shown("Δ1"), "t − 2");
});

test("loops and parallel arrows are drawn the same way", async (app) => {
  await drawNotALink(app);
  await drawArrow(app, A, B, A, [[0, -180]]);
  await drawArrow(app, A, A, B);
  assert.deepEqual(await app.arrows(), ["a -a-> b", "a -b-> a", "a -b-> c", "a -c-> b"]);
});

test("a flow that does not balance is marked, and Balance completes it or says why not", async (app) => {
  await drawNotALink(app);
  await app.comte.click([60, -10]);
  await app.type("Flow of the arrow", "2");
  assert.ok(await app.comte.shows("alarm"));
  assert.equal(await app.shown("Δ1"), "t − 2");
  await app.press("Balance");
  assert.match(await app.caption(), /No flow fits.*surplus of 2 to b/);

  await drawArrow(app, C, A, B);
  await app.press("Balance");
  assert.deepEqual(await app.arrows(), ["a -b,-2-> c", "a -c,2-> b", "c -a,-2-> b"]);
  assert.equal(await app.comte.shows("alarm"), false);
});

test("the table edits the graph, which leaves the diagram until undo", async (app) => {
  const trefoil = await app.arrows();
  await app.page.getByRole("tab", { name: "Table" }).click();
  const label = app.page.getByLabel("Label of arrow 1");
  await label.selectOption("a");
  assert.ok((await app.arrows()).includes("a -a,1-> b"));
  assert.ok(await app.page.getByText("Detached from the diagram").isVisible());

  await app.press("Undo");
  assert.deepEqual(await app.arrows(), trefoil);
  assert.equal(await label.inputValue(), "c");
  assert.equal(await app.page.getByText("Detached from the diagram").count(), 0);

  await app.type("Name of a", "b");
  assert.match(await app.caption(), /a vertex b already/);
  await app.type("Name of a", "ξ");
  assert.deepEqual((await app.invariants()).vertices, ["ξ", "b", "c"]);
});

test("the text is read as it is typed, and an error leaves the graph as it was", async (app) => {
  await app.page.getByRole("tab", { name: "Text" }).click();
  const text = app.page.getByLabel("The graph as text");
  const trefoil = await text.inputValue();
  await text.fill("# mine\n");
  await text.pressSequentially("a -b-> c\na -c-> b");
  assert.equal(await app.shown("Δ1"), "t − 2");
  await text.pressSequentially(" ?");
  assert.match(await app.page.getByRole("alert").textContent(), /line 3, column 10: expected .* but found “\?”/);
  assert.equal(await text.inputValue(), "# mine\na -b-> c\na -c-> b ?");
  assert.equal(await app.shown("Δ1"), "t − 2");
  await app.press("Undo");
  assert.equal(await text.inputValue(), trefoil);
});

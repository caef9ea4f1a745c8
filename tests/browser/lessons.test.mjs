import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";
import { pageTests } from "./harness.mjs";

const test = pageTests();

// Every lesson is done from the keyboard: nothing here uses the pointer.
const key = (app, name, role = "button") => app.page.getByRole(role, { name, exact: true }).first().press("Enter");
const answer = (text) => (app) => app.type("Your answer", text);
const offer = (words, pane = "#comte") => (app) => app.page.locator(`${pane} .offer`, { hasText: words }).first().press("Enter");

async function mirror(app) {
  await app.page.getByLabel("More for the diagram").press("Enter");
  await key(app, "Mirror");
}

const flowOf = (arrow, flow) => async (app) => {
  await app.keyTo(app.comte, arrow);
  await app.type("Flow of the arrow", flow);
};

async function colorEach(app, colors) {
  for (const [name, color] of Object.entries(colors)) {
    await key(app, `Color ${color}`);
    await app.keyTo(app.comte, `Vertex ${name}`);
  }
}

const all = (...steps) => async (app) => {
  for (const step of steps) await step(app);
};

const SOLUTIONS = {
  "What is a self-indexed graph?": [(app) => app.write("a -c-> b; b -a-> c; c -b-> a"), answer("3")],
  Flows: [all(flowOf("from b to c", "2"), flowOf("from c to a", "2")), flowOf("from b to a", "3")],
  "A knot's comte": [answer(" C "), mirror],
  "The moves": [offer(/^R0 /), offer(/^R1 /), offer(/^R2\(.\) /), offer(/^R3 /)],
  "From Reidemeister moves to comte moves": [
    all((app) => app.keyTo(app.link, "Strand"), offer("kink", "#link")),
    offer(/^II /, "#link"),
    offer(/^III /, "#link"),
  ],
  "The group and colorings": [all((app) => key(app, "Color by hand"), (app) => colorEach(app, { a: 0, b: 1, c: 2 })), answer("3")],
  "Alexander polynomials": [answer("5"), (app) => app.swapCrossing()],
  Linking: [mirror, answer("2")],
  "State sums": [answer("30"), mirror],
  "Virtual links": [all((app) => app.page.getByLabel("Virtual", { exact: true }).press("Space"), (app) => app.keyTo(app.link, "Crossing")), answer("2")],
  "Finite type": [all((app) => key(app, "Finite type", "tab"), offer("→", ".lab"), offer("→", ".lab")), answer("0")],
  Homology: [(app) => key(app, "Add the loops"), answer("4")],
};

const check = (app) => app.page.getByLabel("Check", { exact: true });
const says = (app, words) => check(app).filter({ hasText: words }).waitFor();

async function focused(app) {
  await app.page.locator(".guide h2:focus").waitFor();
  await app.rest();
}

test("every lesson can be finished from the keyboard, and the user's own work waits", async (app) => {
  assert.equal(Object.keys(SOLUTIONS).length, (await readdir(new URL("../../static/lessons", import.meta.url))).length);
  await app.load("5_2");
  await key(app, "Lessons");
  for (const [title, steps] of Object.entries(SOLUTIONS)) {
    await app.page.getByRole("dialog").getByRole("button", { name: title, exact: true }).press("Enter");
    for (const [index, solve] of steps.entries()) {
      await focused(app);
      assert.equal(await check(app).textContent(), "", title);
      await solve(app);
      await says(app, "✓");
      await key(app, index + 1 < steps.length ? "Next" : "More lessons");
    }
  }
  await key(app, "Close");
  await key(app, "Back to my own work");
  assert.equal(await app.shown("Δ1"), "2t² − 3t + 2");
});

test("a lecturer's own lesson opens, as text; a word's meaning is one click away", async (app) => {
  const open = (text) => app.page.getByLabel("Open a lesson's file…").setInputFiles({ name: "own.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  await app.press("Lessons");
  await open("# Mine\n##\ncheck: nonsense 1");
  await app.page.getByRole("alert").getByText("line 3").waitFor();
  await open("# <i>Mine</i>\n##\nopen: 3_1\n<img src=x> has a flow.\ntask: Count.\ncheck: answer 3");
  assert.match(await app.page.locator(".guide").textContent(), /<i>Mine<\/i>.*<img src=x> has a flow/);
  await app.type("Your answer", "4");
  await says(app, "Not quite");
  await app.press("flow", app.page.locator(".guide"));
  await app.page.getByText("An integer on each arrow").waitFor();
});

/** Makes an exercise of what is on the screen, and opens it in a fresh profile. */
async function handOut(app, task, body, second) {
  await app.press("Share");
  await app.page.getByRole("combobox", { name: "Share" }).selectOption(`An exercise: ${task}`);
  await app.type("Your words for the students", "<b>Due</b> Friday");
  if (second) await app.type("The second, as a name or code", second);
  const link = await app.shareLink();
  await app.site.visit(async (student) => {
    await student.goto(link);
    await student.page.getByText("<b>Due</b> Friday").waitFor();
    const grade = async (words) => {
      await student.rest();
      await student.press("Check");
      await says(student, words);
    };
    await body(student, grade);
    await grade("✓ Right.");
    await student.press("Hand in");
    await app.goto(await student.shareLink());
  });
  await app.page.getByText("A solution:").waitFor();
  await says(app, "✓ Right.");
}

const pick = (app, label) => app.page.getByLabel("Your answer").selectOption(label);

test("draw the comte", (app) =>
  handOut(app, "draw the comte", async (student, grade) => {
    await student.write("x -z,-1-> y; y -x,-1-> z; z -y,-1-> x");
    await grade("its flow is not");
    await student.press("Hint");
    await student.page.getByText("Make a vertex for each").waitFor();
    await student.write("x -z,1-> y; y -x,1-> z; z -y,1-> x");
    await student.rest();
    await student.reload();
  }));

test("complete the flow", (app) =>
  handOut(app, "complete the flow", async (student, grade) => {
    await grade("does not balance");
    await all(flowOf("flow 0", "1"), flowOf("flow 0", "1"))(student);
  }));

test("name the move", async (app) => {
  await app.example("r2");
  await app.choose("R2(a)");
  await handOut(app, "name the move", async (student, grade) => {
    await pick(student, "R0");
    await grade("No such move");
    await pick(student, "R2");
  });
});

test("reach that comte, and the solution replays", async (app) => {
  await app.example("r0");
  await app.choose("delete the leaf");
  await handOut(app, "reach that comte", async (student, grade) => {
    await student.write("a -c,1-> b; b -a,1-> c; c -b,1-> a");
    await grade("was edited");
    await student.press("Start over");
    await student.choose("delete the leaf");
  });
  assert.deepEqual(await app.timeline(), ["R0"]);
});

test("find a coloring", (app) =>
  handOut(app, "find a coloring", async (student, grade) => {
    await colorEach(student, { a: 0, b: 0, c: 1 });
    await grade("objects");
    await student.press("Clear");
    await colorEach(student, { a: 0, b: 1 });
    await student.press("Fill in");
  }));

test("tell these two apart", (app) =>
  handOut(app, "tell these two apart", async (student, grade) => {
    await student.press("Study the second");
    assert.equal(await student.shown("Δ1"), "t² − 3t + 1");
    await pick(student, "The number of components");
    await grade("1 for both");
    await pick(student, "The colorings by dihedral 3");
  }, "4_1"));

test("one seed gives one exercise, and a wrong solution is still wrong when it is opened", async (app) => {
  const begin = async () => {
    await app.press("Lessons");
    await app.type("Seed", "7");
    await app.press("Reach that comte");
    return app.page.locator(".guide h2").textContent();
  };
  const first = await begin();
  await app.press("Another");
  assert.notEqual(await app.page.locator(".guide h2").textContent(), first);
  assert.equal(await begin(), first);
  await app.press("Hand in");
  const link = await app.shareLink();
  await app.site.visit(async (lecturer) => {
    await lecturer.goto(link);
    await says(lecturer, "✗");
  });
});

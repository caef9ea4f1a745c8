import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { test as plainTest } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { circle, pageTests, partNames, trace, trefoil } from "./harness.mjs";

const pageTest = pageTests();
const test = (name, body) => pageTest(name, body, { isOpen: false });
const [FIRST, REST] = await partNames();

/** The host answers the rest's first request only on `release()`, and others at once. */
function holdBack(site) {
  const host = { fetched: new Map(), requests: 0 };
  const released = new Promise((release) => (host.release = release));
  site.rewrite = async (file, body) => {
    if (file !== REST) host.fetched.set(file, body);
    else if (host.requests++ === 0) await released;
    return body;
  };
  return host;
}

const isWhole = (app) => app.page.evaluate(() => "rest" in window.comteParts);

/** Without routing, a second request would wait in the browser's cache for the first. */
const uncached = (app) => app.page.context().route("**/nothing", () => {});

test("the first load is at most 700 kB, and is enough to draw, pull, move and open a link", async (app) => {
  await uncached(app);
  const host = holdBack(app.site);
  await app.glimpse();
  assert.equal(await app.shown("Δ1"), "t² − t + 1");
  await app.press("New");
  await app.link.drag(trace(trefoil, 120));
  await app.link.click([0, 90]);
  assert.equal(await app.shown("Δ1"), "1");

  await app.press("New");
  for (const x of [-120, 120]) await app.link.drag(trace(circle(x, 0, 90), 36));
  await app.link.drag([[-30, 0], [90, 0]], { steps: 12 });
  await app.rest();
  await app.choose("R2");
  const [timeline, { arrows }] = [await app.timeline(), await app.invariants()];
  assert.match(timeline.join(), /^II: .*,R2/);
  assert.deepEqual([await isWhole(app), host.requests], [false, 1]);
  const bytes = [...host.fetched.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
  assert.ok(host.fetched.has(FIRST) && bytes <= 700_000, `${bytes} bytes: add to scripts/later.txt`);

  host.release();
  await app.ready();
  const link = await app.shareLink();
  await app.site.visit(async (other) => {
    await uncached(other);
    const host = holdBack(other.site);
    // As on a slow phone, no job ends within its frame, and workers do them all.
    await other.page.addInitScript(() => {
      let time = 0;
      performance.now = () => (time += 100);
    });
    await Promise.all([other.page.waitForEvent("worker"), other.glimpse(link)]);
    assert.deepEqual([await other.timeline(), (await other.invariants()).arrows], [timeline, arrows]);
    await other.press("New");
    await other.link.drag(trace(trefoil, 120));
    assert.equal(await other.shown("Δ1"), "t² − t + 1");
    assert.deepEqual([await isWhole(other), host.requests], [false, 1]);
  }, { isOpen: false });
});

test("a dialog that is asked for early opens when the rest has come", async (app) => {
  const host = holdBack(app.site);
  await app.glimpse();
  await app.press("Knots");
  await app.press("Lessons");
  assert.deepEqual(await app.page.locator("button[aria-busy]").allTextContents(), ["Lessons"]);
  assert.equal(await app.page.getByRole("dialog").count(), 0);
  host.release();
  await app.page.getByRole("dialog", { name: "Lessons" }).waitFor();
  assert.equal(await app.page.locator("button[aria-busy]").count(), 0);
});

test("anything else that needs the rest fetches it at once", async (app) => {
  await uncached(app);
  const host = holdBack(app.site);
  await app.glimpse();
  await app.load("5_2");
  assert.equal(await app.shown("Δ1"), "2t² − 3t + 2");
  assert.equal(host.requests, 2);
  host.release();
});

test("so does a worker that starts before the rest has come", async (app) => {
  await app.goto(app.address);
  await app.page.evaluate(() => {
    const { first, address } = window.comteParts;
    window.comteParts = { first, address };
  });
  await app.press("Compare with that");
  await app.page.getByLabel("Verdict").filter({ hasText: "Different" }).waitFor();
});

for (const [fault, spoil, cause] of [
  ["missing", () => null, "the server answered 404"],
  ["cut short", (body) => body.subarray(0, 5000), "the file is cut short"],
  ["a login page", () => "<!doctype html><title>Welcome to the campus network</title>", "the file is not a part of comte"],
]) {
  test(`a part that is ${fault} is reported, and can be tried again`, async (app) => {
    app.site.rewrite = (file, body) => (file === FIRST ? spoil(body) : body);
    await app.page.goto(app.address);
    await app.page.getByText(`comte could not start: ${cause}`).waitFor();

    app.site.rewrite = (file, body) => (file === REST ? spoil(body) : body);
    await app.glimpse();
    await app.press("Mirror");
    const questions = [];
    app.page.on("dialog", (question) => {
      if (questions.push(question.message()) === 2) app.site.rewrite = (_, body) => body;
      return question.accept();
    });
    await app.load("4_1");
    assert.deepEqual(questions, Array(2).fill(`The rest of comte could not be loaded: ${cause}. Try again?`));
    assert.equal(await app.shown("Δ1"), "t² − 3t + 1");
    await app.press("Undo");
    assert.equal(await app.shown("Δ1"), "t² − t + 1");
    app.errors.splice(0, Infinity, ...app.errors.filter((error) => !error.includes("404")));
  });
}

test("giving up on the rest says so, and keeps the work", async (app) => {
  app.site.rewrite = (file, body) => (file === REST ? null : body);
  await app.glimpse();
  await app.press("New");
  await app.link.drag(trace(circle(0, 0, 90), 36));
  await assert.rejects(app.load("4_1"));
  assert.match(await app.page.getByRole("alert").textContent(), /could not be loaded: the server answered 404. Reload/);
  app.site.rewrite = (_, body) => body;
  await app.reload();
  const { vertices, arrows } = await app.invariants();
  assert.deepEqual([vertices.length, arrows], [1, []]);
  app.errors.length = 0;
});

plainTest("any bytes come back from packing as they were", async () => {
  const sources = await Promise.all(["lzma", "unpack"].map((name) => readFile(new URL(`../../static/js/${name}.js`, import.meta.url))));
  const [atOnce, inSlices] = new Function(`${sources.join("\n")}; return [unpackAtOnce, unpackInSlices];`)();
  const script = "import sys, pack; sys.stdout.buffer.write(pack.packed(sys.stdin.buffer.read(), range(*map(int, sys.argv[1:]))))";
  const cwd = fileURLToPath(new URL("../../scripts/", import.meta.url));
  let seed = 1;
  const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
  for (const length of [0, 1, 2, 3, 17, 300, 5000, 200_000]) {
    for (const alphabet of [[0x20], [0x28, 0x80], [0x21, 0x3e, 0xff, 0x0a, 0x05], [...Array(256).keys()]]) {
      const input = Buffer.alloc(length).map(() => alphabet[below(alphabet.length)]);
      for (let k = 0; k < length / 100; k++) input.copyWithin(below(length), ...((from) => [from, from + below(400)])(below(length)));
      const code = [below(1 + (length >> 2)), length - below(1 + (length >> 2))];
      const packed = execFileSync("python3", ["-B", "-c", script, ...code.map(String)], { cwd, input });
      assert.ok(input.equals(atOnce(packed)) && input.equals(await inSlices(packed)), `${length} bytes of ${alphabet}`);
    }
  }
});

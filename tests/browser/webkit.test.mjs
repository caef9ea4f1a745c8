// One walk in WebKit, the engine of every browser on an iPad. WebKitGTK speaks plain WebDriver.
// With COMTE_SCREENSHOTS set to a folder, a picture of each stop is saved there.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startSite, trace, trefoil } from "./harness.mjs";

const skip = spawnSync("which", ["WebKitWebDriver", "xvfb-run"]).status !== 0 && "it needs WebKitWebDriver and xvfb-run";

async function freePort() {
  const server = createServer();
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

async function until(what, attempt) {
  for (let wait = 0; wait < 600; wait++) {
    const value = await attempt().catch(() => null);
    if (value) return value;
    await sleep(200);
  }
  assert.fail(`${what} never came`);
}

async function startWebKit() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1280x1280x24", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore" });
  let session = "";
  const send = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, `${path}: ${value?.message || value?.error}`);
    return value;
  };
  const begin = async () => {
    await until("the driver", () => send("/status"));
    session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  };
  const stop = async () => {
    await send("", undefined, "DELETE").catch(() => {});
    process.kill(-driver.pid);
  };
  return { begin, send, stop };
}

test("WebKit draws, computes in a worker, fetches the table, and keeps the work", { skip }, async () => {
  const site = await startSite();
  const { begin, send, stop } = await startWebKit();
  const run = (script) => send("/execute/sync", { script: `return ${script}`, args: [] });
  const shows = (words) => until(`“${words}”`, () => run(`document.body.textContent.includes(${JSON.stringify(words)})`));
  const rest = () => until("rest", () => run(`!!document.querySelector("main[data-moving=false]") && !document.querySelector("[aria-busy]")`));
  const press = async (words) => {
    const query = { using: "xpath", value: `(//*[self::button or self::summary][normalize-space()="${words}" or @aria-label="${words}"])[last()]` };
    await until(`the button ${words}`, async () => (await send(`/element/${Object.values(await send("/element", query))[0]}/click`, {}), true));
  };
  const look = async (name) => {
    await rest();
    assert.ok(await run("document.documentElement.scrollWidth <= innerWidth"), `${name} is wider than the window`);
    const folder = process.env.COMTE_SCREENSHOTS;
    if (!folder) return;
    // Its screenshot is of the last frame that it has finished.
    await sleep(2000);
    await writeFile(`${folder}/${name}.png`, await send("/screenshot"), "base64");
  };

  try {
    await begin();
    await send("/window/rect", { width: 1180, height: 860 });
    await send("/url", { url: site.address });
    await look("start");

    await press("New");
    const [left, top] = await run(`(({ x, y, width, height }) => [x + width / 2, y + height / 2])(document.querySelector("[aria-label='Link diagram']").getBoundingClientRect())`);
    const [first, ...others] = trace(trefoil, 60).map(([x, y]) => ({ type: "pointerMove", x: Math.round(left + x), y: Math.round(top + y) }));
    const actions = [first, { type: "pointerDown", button: 0 }, ...others, { type: "pointerUp", button: 0 }];
    await send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    assert.equal((await run("window.comte.invariants()")).alexander[1], "t^2 - t + 1");
    await look("drawn");

    await press("Show all");
    await press("Compare with that");
    await shows("Different");
    await look("compare");
    await press("Close");

    assert.deepEqual(await run(`window.comte.load("K11n34")`), { error: null });
    await shows("Kinoshita-Terasaka");
    await press("More");
    await press("Share");
    await press("Copy the link");
    await press("Copied");
    await look("share");

    await send("/window/rect", { width: 820, height: 1180 });
    await send("/refresh", {});
    await shows("as you left it");
    await shows("Conway knot");
    await look("upright");

    await send("/url", { url: `${site.address}comte.html#open=12n_242` });
    await shows("is taken from KnotInfo");
    await press("Lessons");
    await look("one-file");
  } finally {
    await stop();
    await site.stop();
  }
});

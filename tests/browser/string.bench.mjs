// Makes 20 long, fast pulls in a row on each of 10 links, and measures the picture at rest after each.
//
// It writes the pictures of up to 20 crossings to target/contact-sheet.html. SEED chooses other pulls.

import { mkdir, writeFile } from "node:fs/promises";
import { startSite } from "./harness.mjs";

const LINKS = ["3_1", "4_1", "5_2", "6_2", "7_4", "8_19", "9_42", "10_124", "L4a1", "L6a4"];
const PULLS = 20;
const MOST_CROSSINGS = 20;
// In pixels, and in degrees.
const SHORTEST_PULL = 180;
const LEAST_DISTANCE = 20;
const LEAST_ANGLE = 25;

let state = Number(process.env.SEED ?? 1);
/** From 0 to 1. */
const random = () => (state = (state * 48271 + 11) % 2147483647) / 2147483647;

/** Each crossing of the polygons, with its angle in degrees. */
function crossingsOf(strands) {
  const segments = strands.flatMap((points) => points.map((from, k) => [from, points[(k + 1) % points.length]]));
  const crossings = [];
  segments.forEach(([a, b], index) => {
    for (const [c, d] of segments.slice(0, index)) {
      if (a === d || b === c) continue;
      const [u, v, w] = [[b, a], [d, c], [c, a]].map(([to, from]) => [to[0] - from[0], to[1] - from[1]]);
      const cross = (p, q) => p[0] * q[1] - p[1] * q[0];
      const [s, t] = [cross(w, v) / cross(u, v), cross(w, u) / cross(u, v)];
      if (!(s >= 0 && s < 1 && t >= 0 && t < 1)) continue;
      const sine = Math.abs(cross(u, v)) / Math.hypot(...u) / Math.hypot(...v);
      crossings.push({ x: a[0] + s * u[0], y: a[1] + s * u[1], angle: (Math.asin(Math.min(1, sine)) * 180) / Math.PI });
    }
  });
  return crossings;
}

function isGood(crossings, strands, box) {
  const isApart = (one, index) => crossings.slice(0, index).every((other) => Math.hypot(one.x - other.x, one.y - other.y) >= LEAST_DISTANCE);
  const isInView = ([x, y]) => x >= 0 && y >= 0 && x <= box.width && y <= box.height;
  return crossings.every(isApart) && crossings.every(({ angle }) => angle >= LEAST_ANGLE) && strands.flat().every(isInView);
}

const picture = (app) => app.page.evaluate(() => window.comte.picture());

/** Returns the seconds from letting go until nothing moves. */
async function pull(app, box, from, to) {
  await app.page.mouse.move(box.x + from[0], box.y + from[1]);
  await app.page.mouse.down();
  await app.page.mouse.move(box.x + to[0], box.y + to[1], { steps: 8 });
  await app.page.evaluate(() => {
    window.rested = new Promise((done) => {
      const watch = ({ timeStamp }) => {
        const look = () => (document.querySelector("main[data-moving=false]") ? done(performance.now() - timeStamp) : requestAnimationFrame(look));
        requestAnimationFrame(look);
      };
      addEventListener("pointerup", watch, { once: true });
    });
  });
  await app.page.mouse.up();
  return (await app.page.evaluate(() => window.rested)) / 1000;
}

async function pullTheLobes(app) {
  const box = await app.link.element.boundingBox();
  const [points] = (await picture(app)).strands;
  const middle = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  let [made, all] = [0, 0];
  for (const degrees of [-90, 30, 150]) {
    const towards = (turn) => [Math.cos, Math.sin].map((part) => part(((degrees + turn) * Math.PI) / 180));
    const height = ([x, y]) => x * towards(0)[0] + y * towards(0)[1];
    const tip = points.reduce((a, b) => (height(b) > height(a) ? b : a));
    for (const turn of [140, 160, 180, 200, 220]) {
      await pull(app, box, tip, middle.map((value, axis) => value + 170 * towards(turn)[axis]));
      made += Number((await app.timeline()).length > 0);
      all++;
      await app.example("trefoil-right");
    }
  }
  console.log(`| Pulls of the trefoil's lobes across it that make a move | ${made} of ${all} |`);
}

const [rests, sheet, waits] = [[], [], []];

async function pullAtRandom(app, name) {
  await app.load(name);
  await app.rest();
  const box = await app.link.element.boundingBox();
  for (let count = 0; count < PULLS; count++) {
    const points = (await picture(app)).strands.flat();
    const from = points[Math.floor(random() * points.length)];
    let to = from;
    while (Math.hypot(to[0] - from[0], to[1] - from[1]) < SHORTEST_PULL) to = [box.width, box.height].map((side) => 40 + random() * (side - 80));
    waits.push(await pull(app, box, from, to));

    const { strands } = await picture(app);
    const crossings = crossingsOf(strands);
    rests.push({ size: crossings.length, isGood: isGood(crossings, strands, box) });
    if (crossings.length <= MOST_CROSSINGS) sheet.push(`<img width="220" src="${await app.link.picture()}">`);
  }
}

const site = await startSite();
await site.visit(pullTheLobes);
for (const name of LINKS) await site.visit((app) => pullAtRandom(app, name));
await site.stop();

for (const most of [MOST_CROSSINGS, 2 * MOST_CROSSINGS]) {
  const own = rests.filter(({ size }) => size <= most);
  console.log(`| Good pictures of up to ${most} crossings | ${own.filter((rest) => rest.isGood).length} of ${own.length} |`);
}
waits.sort((a, b) => a - b);
const wait = (part) => `${waits[Math.floor(part * (waits.length - 1))].toFixed(2)} s`;
console.log(`| From letting go to rest: median, 95th percentile, longest | ${[0.5, 0.95, 1].map(wait).join(", ")} |`);
console.log(`| The most crossings reached | ${Math.max(...rests.map(({ size }) => size))} |`);

await mkdir("target", { recursive: true });
await writeFile("target/contact-sheet.html", `<!doctype html><title>Rest pictures</title>${sheet.join("")}`);

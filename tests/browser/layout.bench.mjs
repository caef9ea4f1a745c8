// Times codes, of 100 crossings unless they say otherwise, from `window.comte.load` to the first task after the next paint.

import { randomBraid, randomVirtualKnot } from "./braids.mjs";
import { startSite } from "./harness.mjs";

const times = (count, piece) => Array.from({ length: count }, (_, k) => piece(k + 1)).join("");
const trefoil = (k) => `O${k}+U${k + 1}+O${k + 2}+U${k}+O${k + 1}+U${k + 2}+`;
const CODES = {
  "Closed braid, 3 strands": randomBraid(100, 3, 1),
  "Closed braid, 10 strands": randomBraid(100, 10, 1),
  "Closed braid, 30 strands": randomBraid(100, 30, 1),
  "Sum of 33 trefoils": times(33, (k) => trefoil(3 * k)),
  "100 kinks in a row": times(100, (k) => `O${k}+U${k}+`),
  "100 nested kinks": times(100, (k) => `O${k}+`) + times(100, (k) => `U${101 - k}+`),
  "Random virtual knot": randomVirtualKnot(100, 1),
  "Closed braid, 5 strands, 50 crossings": randomBraid(50, 5, 1),
  "Closed braid, 5 strands, 500 crossings": randomBraid(500, 5, 1),
};

async function timeInPage(code) {
  const start = performance.now();
  const { error } = window.comte.load(code);
  if (error) throw new Error(error);
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return Math.round(performance.now() - start);
}

const site = await startSite();
for (const [name, code] of Object.entries(CODES)) {
  const runs = [];
  for (let run = 0; run < 3; run++) await site.visit(async (app) => runs.push(await app.page.evaluate(timeInPage, code)));
  console.log(`| ${name} | ${runs.sort((a, b) => a - b)[1]} ms |`);
}
await site.stop();

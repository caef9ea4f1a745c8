// Times the frames of drags in diagrams of 50, 200 and 500 crossings, with the invariants live.
// The frames after letting go count too, until the string rests.
//
// A frame's time runs from its pointer event, through the page's update and animation,
// style, layout and paint, to the first task after that.

import { randomBraid } from "./braids.mjs";
import { startSite } from "./harness.mjs";

const FRAMES_PER_DRAG = 60;
const PIXELS_PER_FRAME = 5;

async function dragInPage(canvas, { from, bearing, frames, speed }) {
  const box = canvas.getBoundingClientRect();
  let [x, y] = [box.x + box.width / 2 + from[0], box.y + box.height / 2 + from[1]];
  const send = (type) => canvas.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerId: 1, clientX: x, clientY: y }));
  const times = [];
  send("pointerdown");
  for (let frame = 0; frame <= frames || document.querySelector("main[data-moving=true]"); frame++) {
    let start;
    await new Promise((done) => {
      window.atFrameStart = () => {
        start = performance.now();
        x += speed * Math.cos(bearing + frame / 18);
        y += speed * Math.sin(bearing + frame / 18);
        if (frame <= frames) send(frame < frames ? "pointermove" : "pointerup");
        done();
      };
    });
    await new Promise((done) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = done;
      port2.postMessage(null);
    });
    times.push(performance.now() - start);
  }
  return times;
}

const site = await startSite();
for (const crossings of [50, 200, 500]) await site.visit((app) => timeDrags(app, crossings));
await site.stop();

async function timeDrags(app, crossings) {
  // Registered first, this runs first in every frame, before the page's own animation, which is
  // when a browser delivers pointer events.
  await app.page.evaluate(() => {
    const mark = () => {
      requestAnimationFrame(mark);
      window.atFrameStart?.();
      window.atFrameStart = null;
    };
    mark();
  });
  const times = [];
  let moves = 0;
  for (let seed = 1; seed <= 4; seed++) {
    for (let drag = 0; drag < 4; drag++) {
      await app.load(randomBraid(crossings, 5, seed));
      await app.rest();
      const places = await app.link.pixelsOf(`arc-${drag}`);
      const from = places[Math.floor(places.length / 2)];
      const motion = { from, bearing: seed + 1.6 * drag, frames: FRAMES_PER_DRAG, speed: PIXELS_PER_FRAME };
      times.push(...(await app.link.element.evaluate(dragInPage, motion)));
      moves += (await app.timeline()).length;
    }
  }
  times.sort((a, b) => a - b);
  const percentile = (part) => `${times[Math.floor(part * (times.length - 1))].toFixed(1)} ms`;
  console.log(`Dragging at ${crossings} crossings: ${times.length} frames, ${moves} Reidemeister moves`);
  console.log(`  median ${percentile(0.5)}, 95th percentile ${percentile(0.95)}, longest ${percentile(1)}`);
  console.log(`  under 16 ms: ${((100 * times.filter((time) => time < 16).length) / times.length).toFixed(1)}%`);
  console.log(`  ${await app.megabytes()} MB of WebAssembly memory`);
}

// How long the script takes to start, and from a keystroke in an editable element to the end of the frame that shows its
// result, for Spain 2004. Set BIPROP_OTHER_SCRIPT to the path of another version's script to compare the two.
import { readFileSync } from 'node:fs';
import { median } from 'd3-array';
import { launchBrowser } from '../support/browser.js';
import { example } from '../support/data.js';

const FRAME_MS = 1000 / 60;
const ROUNDS = 10;
const STARTS = 9;
const ALL_VIEWS = 'chamber table parties compare discordant margins steps';
const CASES = [
  ['table', 'votes', '412345'],
  ['chamber table', 'votes', '412345'],
  ['chamber table', 'nationalPercent', '1.5'],
  [ALL_VIEWS, 'votes', '412345'],
];

/** Runs in the page. A message posted from an animation frame arrives once that frame has been painted. */
async function mount(election, views, editable) {
  const element = Object.assign(document.createElement('biprop-table'), { election, views, editable });
  const painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(0);
      }),
    );
  window.timings = [];
  element.addEventListener('keydown', ({ timeStamp }) =>
    window.timings.push(painted().then(() => performance.now() - timeStamp)),
  );
  const start = performance.now();
  document.body.append(element);
  await painted();
  const time = performance.now() - start;
  await element.updateComplete;
  if (!element.result) throw element.error;
  element.shadowRoot.querySelector('[part=scenario]')?.scrollIntoView();
  return time;
}

/** Runs in the page. */
function run(text) {
  const start = performance.now();
  document.head.append(Object.assign(document.createElement('script'), { text }));
  return performance.now() - start;
}

const script = readFileSync(new URL('../../dist/biprop-table.js', import.meta.url), 'utf8');
const otherPath = process.env.BIPROP_OTHER_SCRIPT;
const browser = await launchBrowser();
const round = (value) => Number(value.toPrecision(3));
const rows = {};
for (const [views, field, keys] of CASES) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 900 });
  await page.addScriptTag({ content: script });
  const first = await page.evaluate(mount, example('spain-2004'), views, true);
  const input = await page.$(`>>> [name=${field}]`);
  const times = [];
  for (let repeat = 0; repeat < ROUNDS; repeat++) {
    await input.evaluate((node) => (node.focus(), node.select()));
    for (const key of keys) {
      await page.keyboard.press(key);
      times.push(await page.evaluate(() => window.timings.pop()));
      // A typist's pace, at which the browser has finished the last frame.
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
  if (!(await page.$eval('biprop-table', (element) => element.isScenario && !element.error)))
    throw new Error('Typing made no scenario.');
  times.sort((a, b) => a - b);
  const [typical, slow] = [0.5, 0.9].map((share) => times[Math.floor(share * times.length)]);
  rows[`${views.split(' ').length > 2 ? 'all views' : views}: ${field}`] = {
    'median ms': round(typical),
    frames: round(typical / FRAME_MS),
    '90% within ms': round(slow),
    'first drawing ms': round(first),
  };
  await page.close();
}

/** The medians of the script's start, and of that with the first drawing. The scripts take turns, to share any noise. */
async function waits(texts, views) {
  const times = texts.map(() => []);
  for (let repeat = 0; repeat < STARTS; repeat++) {
    for (const [index, text] of texts.entries()) {
      // A context of its own has no compiled code to reuse.
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.setViewport({ width: 1200, height: 900 });
      const start = await page.evaluate(run, text);
      times[index].push([start, start + (await page.evaluate(mount, example('spain-2004'), views, false))]);
      await context.close();
    }
  }
  return times.map((rows) => [0, 1].map((column) => median(rows, (row) => row[column])));
}

const starts = {};
for (const views of ['chamber table', ALL_VIEWS]) {
  const [[start, drawn], other] = await waits([script, ...(otherPath ? [readFileSync(otherPath, 'utf8')] : [])], views);
  starts[views === ALL_VIEWS ? 'all views' : views] = {
    'start ms': round(start),
    'drawn ms': round(drawn),
    ...(other && { 'start ÷ other': round(start / other[0]), 'drawn ÷ other': round(drawn / other[1]) }),
  };
}
await browser.close();
console.table(rows);
console.table(starts);

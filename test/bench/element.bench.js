// How long the script takes to start, and from a keystroke in an editable element to the end of the frame that shows its
// result, for Spain 2004.
import { readFileSync } from 'node:fs';
import { launchBrowser } from '../support/browser.js';
import { example } from '../support/data.js';

const FRAME_MS = 1000 / 60;
const ROUNDS = 10;
const CASES = [
  ['table', 'votes', '412345'],
  ['chamber table', 'votes', '412345'],
  ['chamber table', 'nationalPercent', '1.5'],
  ['chamber table parties compare discordant margins steps', 'votes', '412345'],
];

/** Runs in the page. A message posted from an animation frame arrives once that frame has been painted. */
async function mount(election, views) {
  const element = Object.assign(document.createElement('biprop-table'), { election, views, editable: true });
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
  element.shadowRoot.querySelector('[part=scenario]').scrollIntoView();
  return performance.now() - start;
}

/** Runs in the page. Most of the time goes to unpacking the script's texts. */
function run(text, lang) {
  document.documentElement.lang = lang;
  const start = performance.now();
  document.head.append(Object.assign(document.createElement('script'), { text }));
  return performance.now() - start;
}

const script = readFileSync(new URL('../../dist/biprop-table.js', import.meta.url), 'utf8');
const browser = await launchBrowser();
const round = (value) => Number(value.toPrecision(3));
const rows = {};
for (const [views, field, keys] of CASES) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 900 });
  await page.addScriptTag({ content: script });
  const first = await page.evaluate(mount, example('spain-2004'), views);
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
  const [median, slow] = [0.5, 0.9].map((share) => times[Math.floor(share * times.length)]);
  rows[`${views.split(' ').length > 2 ? 'all views' : views}: ${field}`] = {
    'median ms': round(median),
    frames: round(median / FRAME_MS),
    '90% within ms': round(slow),
    'first drawing ms': round(first),
  };
  await page.close();
}
const starts = {};
for (const lang of ['en', 'it']) {
  const times = [];
  for (let repeat = 0; repeat < 7; repeat++) {
    // A context of its own has no compiled code to reuse.
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const start = await page.evaluate(run, script, lang);
    times.push([start, await page.evaluate(mount, example('spain-2004'), 'chamber table')]);
    await context.close();
  }
  const [start, drawing] = [0, 1].map((column) => times.map((row) => row[column]).sort((a, b) => a - b)[3]);
  starts[lang] = {
    'start ms': round(start),
    'first drawing ms': round(drawing),
    'start ÷ drawing': round(start / drawing),
  };
}
await browser.close();
console.table(rows);
console.table(starts);

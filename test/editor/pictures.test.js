import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PICTURES } from '../../components/editor/pictures.ts';
import { localeFor } from '../../components/messages/index.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { openEditor, useBrowser } from './editor-page.js';

useBrowser();

const NAMES = ['Sozialdemokratische Partei Deutschlands', 'Alternative für Deutschland', 'BÜNDNIS 90/DIE GRÜNEN'];
const ADDRESS = `https://example.org/${'results/'.repeat(20)}`;
const votes = Object.fromEntries(NAMES.map((name, at) => [name, 3000 - 700 * at]));
const madeUp = {
  title: 'A made-up election to the assembly of a country whose name runs on for more than a line',
  source: { url: ADDRESS },
  parties: [{ name: NAMES[0], color: 'oklch(62.8% 0.2577 29.23)' }],
  districts: ['Mecklenburg-Vorpommern', 'South'].map((name) => ({ name, seats: 20, counted: 40, votes })),
};

/** The texts that leave the picture or run into another, in the font that the browser has. */
function misplacedTexts() {
  const frame = document.querySelector('svg').getBoundingClientRect();
  const texts = [...document.querySelectorAll('text')].map((text) => [text.textContent, text.getBoundingClientRect()]);
  const meet = (a, b) => a !== b && Math.abs(a.bottom - b.bottom) < 6 && a.left < b.right && b.left < a.right;
  return texts
    .filter(([, box]) => box.right > frame.right || texts.some(([, other]) => meet(box, other)))
    .map(([text]) => text);
}

for (const [name, picture] of Object.entries(PICTURES)) {
  test(`the ${name} keeps long texts whole and apart, and has colours that any program paints`, async () => {
    const editor = await openEditor();
    for (const lang of ['en', 'de', 'fr']) {
      const svg = picture(reportOn(madeUp), localeFor(lang));
      const { page } = await editor.blankPage(`<meta charset="utf-8">${svg}`);
      assert.deepEqual(await page.evaluate(misplacedTexts), []);
      const shown = await page.$$eval('text', (texts) => texts.map(({ textContent }) => textContent).join(''));
      for (const text of [...NAMES, ADDRESS]) assert.ok(shown.includes(text), text);
      assert.match(svg, /fill="#ff0000"/);
    }
  });
}

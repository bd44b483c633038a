// For browser tests. They drive the built script, because minifying could break what the source does right.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { verify } from '../../components/library.ts';

export const loadScript = (src) =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );

const readJson = async (path) => (await fetch(path)).json();
export const [aragon, spain, national] = await Promise.all(
  ['aragon-2004', 'spain-2004', 'spain-2004-national'].map((name) => readJson(`/examples/elections/${name}.json`)),
);
export const paper = await readJson('/test/fixtures/paper-expected.json');
export const ALL_VIEWS = 'chamber table parties compare discordant margins steps';

/** A made-up election from rows of `[seats, votes, other fields]`, with districts d1, d2, … */
export const madeUp = (rows, rules = {}, fields = {}) => ({
  rules,
  districts: rows.map(([seats, votes, more], row) => ({ name: `d${row + 1}`, seats, votes, ...more })),
  ...fields,
});
export const tied = madeUp([
  [1, { A: 100, B: 100 }],
  [1, { A: 100, B: 100 }],
]);

await loadScript('/dist/biprop-table.js');

export const textOf = (node) => node.textContent.replace(/\s+/g, ' ').trim();

export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

/** An element as its reader meets it. */
function readerOf(element) {
  const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
  const one = (selector) => element.shadowRoot.querySelector(selector);
  const settled = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    await element.updateComplete;
  };
  const reader = {
    element,
    all,
    one,
    settled,
    events: [],
    fired: (type) => reader.events.filter((event) => event.type === type).map((event) => event.detail),
    part: (name) => one(`[part~="${name}"]`),
    text: (name) => textOf(reader.part(name)),
    texts: (name) => all(`[part~="${name}"]`).map(textOf),
    cell: (district, party) =>
      all('[part~=cell]').find(({ dataset }) => dataset.district === district && dataset.party === party),
    button: (label) => all('button').find((button) => textOf(button).includes(label)),
    rows: (section = 'tbody') => all(`${section} tr`).map((row) => [...row.cells].map(textOf)),
    focused: () => element.shadowRoot.activeElement,
    /** `{district: {party: seats}}` for the lists shown with seats. */
    seats() {
      const seats = {};
      for (const { dataset } of all('[part~=cell]:not([data-seats="0"])')) {
        (seats[dataset.district] ??= {})[dataset.party] = Number(dataset.seats);
      }
      return seats;
    },
    async click(target) {
      const node = typeof target === 'string' ? reader.button(target) : target;
      node.scrollIntoView({ block: 'center', inline: 'center' });
      const { x, y, width, height } = node.getBoundingClientRect();
      await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
      await settled();
    },
    async press(...keys) {
      for (const press of keys) await sendKeys({ press });
      await settled();
    },
    /** Replaces what a field holds, key by key. */
    async type(selector, type) {
      one(selector).focus();
      one(selector).select();
      await sendKeys(type ? { type } : { press: 'Backspace' });
      await settled();
    },
    async choose(name, label) {
      const select = one(`select[name=${name}]`);
      select.selectedIndex = [...select.options].findIndex((option) => option.text === label);
      select.dispatchEvent(new Event('change'));
      await settled();
    },
  };
  for (const type of ['biprop-result', 'biprop-error', 'biprop-select']) {
    element.addEventListener(type, (event) => reader.events.push(event));
  }
  return reader;
}

/** Puts an element on the page, in a wrapper of its own, with the election as inline JSON. */
export async function show(election, attributes = {}) {
  const element = document.createElement('biprop-table');
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (election) {
    const text = typeof election === 'string' ? election : JSON.stringify(election);
    element.append(Object.assign(document.createElement('script'), { type: 'application/json', text }));
  }
  const reader = readerOf(element);
  document.body.appendChild(document.createElement('main')).append(element);
  await reader.settled();
  // A projection rests on other votes than those given.
  const isProjected = element.result?.provisional && attributes.projection !== 'off';
  if (element.result && election?.districts && !attributes.method && !isProjected)
    expectVerified(election, element.result);
  return reader;
}

export const expectVerified = (election, result) => expect(verify(election, result).failures).to.eql([]);

export function clearPage() {
  document.querySelectorAll('main').forEach((main) => main.remove());
  document.body.removeAttribute('style');
}

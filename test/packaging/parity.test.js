// dist/biprop-table.js is much rewritten on its way from the source. Here it runs beside the source, with the whole of Lit.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { build } from 'esbuild';
import fc from 'fast-check';
import { decimalVotes, nearlyEqualVotes, runs, smallVotes, tinyElections } from '../support/arbitrary-elections.js';
import { launchBrowser } from '../support/browser.js';
import { example, needsReference, referenceElection, referencePath } from '../support/data.js';

const TAGS = ['biprop-table', 'source-table'];
const LANGUAGES = ['en', 'de', 'es', 'fr', 'it'];

let browser, page;
const complaints = [];

before(async () => {
  const contents = `import { BipropTable } from './components/biprop-table.ts'; customElements.define('${TAGS[1]}', BipropTable);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
    target: 'es2022',
  });
  browser = await launchBrowser();
  page = await browser.newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.setContent(TAGS.map((tag) => `<${tag} class="early" theme="light" method="adams"></${tag}>`).join(''));
  await page.$$eval(
    '.early',
    (elements, election) =>
      elements.forEach((element) => Object.assign(element, { election, method: 'dhondt', theme: 'dark' })),
    example('aragon-2004'),
  );
  for (const content of [readFileSync('dist/biprop-table.js', 'utf8'), outputFiles[0].text])
    await page.addScriptTag({ content });
});

after(async () => {
  await browser.close();
  assert.deepEqual(complaints, []);
});

/** Runs in the page: what an element holds, fires and shows at first, and after each press of a control. */
async function story(tag, election, lang, presses) {
  const views = 'chamber table parties compare discordant margins steps';
  const element = Object.assign(document.createElement(tag), { election, lang, views, editable: true, anchors: true });
  const told = [];
  for (const type of ['biprop-result', 'biprop-error', 'biprop-select']) {
    element.addEventListener(type, ({ detail }) => told.push(type + JSON.stringify(detail)));
  }
  document.body.append(element);
  for (let press = 0; press <= presses; press++) {
    await element.updateComplete;
    const { shadowRoot } = element;
    const fields = [...shadowRoot.querySelectorAll('input, select')].map(({ value }) => value);
    // Lit's markers and the templates' line breaks are all that may differ.
    told.push(shadowRoot.innerHTML.replace(/<!--.*?-->|\s/g, '') + fields);
    const controls = shadowRoot.querySelectorAll('[part~=view] :is(button, [part~=cell])');
    controls[(press * 7919) % controls.length]?.click();
  }
  element.remove();
  return told;
}

async function assertAlike(elections, presses) {
  for (const [index, election] of elections.entries()) {
    const [script, source] = await page.evaluate(
      `(async (...rest) => [await (${story})('${TAGS[0]}', ...rest), await (${story})('${TAGS[1]}', ...rest)])(
        ...${JSON.stringify([election, LANGUAGES[index % LANGUAGES.length], presses])})`,
    );
    assert.match(source[0], /^biprop-(result|error)/);
    assert.deepEqual(script, source, JSON.stringify(election).slice(0, 2000));
  }
}

test('the script and the source agree on the hard cases', async () => {
  const cases = JSON.parse(readFileSync('test/fixtures/hard-elections.json', 'utf8'));
  await assertAlike(
    cases.map(({ election }) => election),
    6,
  );
});

test('they agree on made-up elections under all rules, ties and refusals included', async () => {
  const elections = [smallVotes, nearlyEqualVotes, decimalVotes].map((votes) =>
    tinyElections(votes, { allRules: true }),
  );
  await assertAlike(fc.sample(fc.oneof(...elections), runs(150)), 4);
});

test('they agree after each of many presses', () =>
  assertAlike(['aragon-2004', 'spain-2004-national'].map(example), 60));

test('they agree on bad input, in every language', async () => {
  const district = { name: 'N', seats: 1, votes: { A: 1 } };
  const faulty = [
    '{"districts": [',
    '{"districts": [], "districts": []}',
    { version: 2 },
    {
      titel: 1,
      date: 'May',
      source: [],
      rules: { metod: 1, lots: [{}] },
      districts: [{}, { ...district, votes: { A: -1 } }, district],
    },
    { districts: [{ ...district, seats: 1e6 }] },
    { districts: [{ ...district, minSeats: { A: 2, B: 1 }, maxSeats: { A: 1 } }] },
  ];
  await assertAlike(
    faulty.flatMap((election) => LANGUAGES.map(() => election)),
    0,
  );
});

test('they agree on every real election', needsReference, async () => {
  await assertAlike(
    readdirSync(referencePath('elections')).map((file) => referenceElection(file.replace('.json', ''))),
    1,
  );
});

for (const tag of TAGS) {
  test(`<${tag}> keeps properties that were set before it was defined, over its attributes`, async () => {
    const seats = await page.$eval(`${tag}.early`, async (element) => {
      await element.updateComplete;
      return [
        element.method,
        element.getAttribute('theme'),
        element.result.houseSize,
        Object.hasOwn(element, 'election'),
      ];
    });
    assert.deepEqual(seats, ['dhondt', 'dark', 13, false]);
  });

  test(`<${tag}> draws a change that a listener makes while it is drawing`, async () => {
    const part = await page.$eval(`${tag}.early`, async (element) => {
      element.shadowRoot.querySelector('[part~=cell]').focus();
      element.addEventListener('focusout', () => (element.views = 'chamber'), { once: true });
      element.views = 'parties';
      while (!(await element.updateComplete));
      return element.shadowRoot.querySelector('[part~=view]').part.value;
    });
    assert.equal(part, 'view view-chamber');
  });

  test(`<${tag}> converts attributes, reflects its theme, and draws once for several changes`, async () => {
    const seen = await page.evaluate(
      async (tag, election) => {
        const element = document.body.appendChild(document.createElement(tag));
        let results = 0;
        element.addEventListener('biprop-result', () => results++);
        await element.updateComplete;
        element.setAttribute('heading-level', '4');
        element.setAttribute('no-footer', '');
        Object.assign(element, { election, method: 'dhondt', theme: 'dark' });
        await element.updateComplete;
        const set = [element.headingLevel, element.noFooter, element.getAttribute('theme'), results];
        element.removeAttribute('heading-level');
        element.removeAttribute('no-footer');
        element.theme = null;
        await element.updateComplete;
        return [set, [element.headingLevel, element.noFooter, element.getAttribute('theme'), results]];
      },
      tag,
      example('aragon-2004'),
    );
    assert.deepEqual(seen, [
      [4, true, 'dark', 1],
      [null, false, null, 1],
    ]);
  });
}

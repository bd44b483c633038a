import { emulateMedia, setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { ALL_VIEWS, aragon, clearPage, loadScript, madeUp, national, show, spain, tied } from '../support/element.js';

await loadScript('/node_modules/axe-core/axe.min.js');

afterEach(async () => {
  clearPage();
  await setViewport({ width: 800, height: 600 });
  await emulateMedia({ media: 'screen' });
});

async function expectNoViolations({ element }) {
  const { violations, passes } = await window.axe.run(element, {
    resultTypes: ['violations'],
    rules: { 'target-size': { enabled: true } },
  });
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).to.eql([]);
  expect(passes.map(({ id }) => id)).to.contain('color-contrast');
}

/** Every kind of cell of Table 9 in a fifth of its rows, because axe takes seconds over a long table. */
const sample = {
  ...spain,
  districts: spain.districts.slice(0, 10).map((district, row) => ({ ...district, counted: [100, 100, 0, 50][row] })),
};
const everything = { views: ALL_VIEWS, editable: '' };

const SETTINGS = {
  'a light page': ['', {}],
  'a dark page': ['background: #121418; color: #e8e8e8', {}],
  'a light page with theme="dark"': ['', { theme: 'dark' }],
};
for (const [name, [style, attributes]] of Object.entries(SETTINGS)) {
  describe(`axe finds nothing on ${name}`, () => {
    beforeEach(() => (document.body.style.cssText = style));

    it('in any view, with a selection, a coalition and a scenario', async () => {
      const page = await show(sample, { ...everything, ...attributes });
      await page.click(page.cell('Asturias', 'IU'));
      await page.type('[name=votes]', '1');
      await page.click('PSOE');
      page.all('details').forEach((details) => (details.open = true));
      await expectNoViolations(page);
    });

    it('in the steps of a full count', async () => {
      const page = await show(aragon, { views: 'steps', ...attributes });
      await page.click('Next');
      await expectNoViolations(page);
    });

    it('with blocs, a previous election and a poll', async () => {
      const election = {
        ...aragon,
        parties: [{ name: 'PSOE', bloc: 'Left' }, { name: 'CHA', bloc: 'Left' }, { name: 'PP' }],
        districts: aragon.districts.map((own) => ({
          ...own,
          previousVotes: own.votes,
          previousSeats: { PP: 2, Gone: 1 },
        })),
      };
      const page = await show(election, { views: 'chamber parties', editable: '', ...attributes });
      await page.click('Left');
      await expectNoViolations(page);
      await page.type('[data-share=PP] [type=number]', '60');
      await expectNoViolations(page);
    });

    it('in a tie or a failure', async () => {
      await expectNoViolations(await show(tied, { ...everything, ...attributes }));
      await expectNoViolations(await show('{', attributes));
    });
  });
}

describe('at 320 px the page does not scroll sideways', () => {
  const long = 'Sozialdemokratische Partei und Gewerkschaften/Jungsozialistinnenvereinigung';
  const ELECTIONS = {
    spain,
    national,
    tied,
    'long names': madeUp(
      [
        [3, { [long]: 9e12, B: 5e12 }, { name: long }],
        [2, { [long]: 4e12, B: 4.1e12 }],
      ],
      {},
      { title: long },
    ),
  };
  for (const [name, election] of Object.entries(ELECTIONS)) {
    it(`with ${name}`, async () => {
      await setViewport({ width: 320, height: 600 });
      for (const lang of ['de', 'es']) {
        const page = await show(election, { ...everything, lang });
        await page.type('[name=votes]', '70000');
        page.all('details').forEach((details) => (details.open = true));
        expect(document.documentElement.scrollWidth).to.be.at.most(320);
      }
    });
  }
});

describe('without a screen or a pointer', () => {
  it('print has every row and column, in black, without controls', async () => {
    await setViewport({ width: 700, height: 600 });
    const page = await show(spain, { ...everything, theme: 'dark' });
    await emulateMedia({ media: 'print' });
    for (const scroller of page.all('[part=scroller]')) {
      expect(scroller.scrollHeight).to.be.at.most(scroller.clientHeight + 1);
      expect(scroller.scrollWidth).to.be.at.most(scroller.clientWidth + 1);
    }
    expect(page.all('[part~=control]').filter((control) => control.checkVisibility())).to.eql([]);
    page.element.shadowRoot.getAnimations().forEach((transition) => transition.finish());
    expect(getComputedStyle(page.part('lead')).color).to.equal('rgb(0, 0, 0)');
  });

  it('Tab reaches every control, and leaves the element again', async () => {
    const page = await show(aragon, everything);
    const controls = page
      .all('button, input, select, summary, a, [tabindex="0"]')
      .filter((control) => control.checkVisibility({ visibilityProperty: true }));
    controls[0].focus();
    for (const control of controls) {
      expect(page.focused()).to.equal(control);
      await page.press('Tab');
    }
    expect(page.focused()).to.equal(null);
  });
});

import { expect } from 'chai';
import {
  ALL_VIEWS,
  aragon,
  clearPage,
  expectVerified,
  loadScript,
  madeUp,
  show,
  spain,
  textOf,
} from '../support/element.js';

afterEach(clearPage);

const titled = (title) => ({ ...aragon, title });

describe('data', () => {
  it('comes from the property, else the attribute, else the inline script', async () => {
    const page = await show(titled('script'), { election: JSON.stringify(titled('attribute')) });
    const titleAfter = async (change) => (change(), await page.settled(), page.text('title'));
    expect(await titleAfter(() => (page.element.election = titled('property')))).to.equal('property');
    expect(await titleAfter(() => (page.element.election = null))).to.equal('attribute');
    expect(await titleAfter(() => page.element.removeAttribute('election'))).to.equal('script');
    expect(await titleAfter(() => (page.element.firstChild.text = JSON.stringify(titled('edited'))))).to.equal(
      'edited',
    );
  });

  it('is refused if it names a party twice in one district', async () => {
    const json = (votes) => `{"title": "\\"{a\\": 1", "districts": [{"name": "N", "seats": 3, "votes": {${votes}}}]}`;
    expect((await show(json('"A": 500, "B": 210, "A": 9'))).text('error')).to.contain('“A” is there twice');
    expect((await show(json('"A": 500, "name": 210'))).element.result.seats).to.eql([[2, 1]]);
  });

  it('draws a warning where its decimal points may group thousands', async () => {
    const json = (votes) => `{"districts": [{"name": "N", "seats": 3, "counted": 99.5, "votes": {${votes}}}]}`;
    expect((await show(json('"A": 6.100, "B": 420'))).text('footer')).to.contain('write 6100');
    expect((await show(json('"A": 6.125, "B": 4.0625'))).element.result.warnings).to.eql([]);
  });

  it('is labelled as a calculation if it says so, or if the actual seats differ', async () => {
    const withActual = (actualSeats) => madeUp([[3, { A: 200, B: 100 }, { actualSeats }]]);
    for (const election of [{ ...aragon, hypothetical: true }, withActual({ A: 3 })]) {
      expect((await show(election)).text('hypothetical')).to.contain('not the actual result');
    }
    expect((await show(withActual({ A: 2, B: 1 }))).part('hypothetical')).to.equal(null);
  });

  it('gives no headline as certain that a lot may overturn', async () => {
    const page = await show(madeUp([[3, { A: 10, B: 10 }]]), { views: 'chamber' });
    expect(page.text('lead')).to.match(/^Depending on the lot: A has a majority/);
  });

  it('may arrive late, and until then the box is not blank', async () => {
    const page = await show();
    expect(page.text('empty')).to.contain('No election yet.');
    expect([page.element.result, page.element.error]).to.eql([null, null]);
    page.element.innerHTML = `<script type="application/json">${JSON.stringify(aragon)}</script>`;
    await page.settled();
    expectVerified(aragon, page.element.result);
  });

  it('is solved again when the same object is changed and set again', async () => {
    const page = await show();
    const election = madeUp([[1, { A: 2, B: 1 }]]);
    page.element.election = election;
    await page.settled();
    election.districts[0].votes.B = 3;
    page.element.election = election;
    await page.settled();
    expect(page.seats()).to.eql({ d1: { B: 1 } });
  });

  it('is announced once for each result, by an event that bubbles out of shadow roots', async () => {
    const page = await show(aragon);
    await page.click('Share');
    page.element.views = 'chamber';
    await page.settled();
    expect(page.fired('biprop-result')).to.eql([page.element.result]);
    expect(page.events[0]).to.include({ bubbles: true, composed: true });
  });

  it('follows the method attribute', async () => {
    const page = await show(spain, { method: 'Webster' });
    expectVerified({ ...spain, rules: {} }, page.element.result);
    page.element.removeAttribute('method');
    await page.settled();
    expect(page.element.result.parties[0].seats).to.equal(158);
  });
});

describe('a failure', () => {
  const FAILURES = [
    ['bad JSON', '{"districts": [', {}, 'invalid', 'not valid JSON'],
    ['JSON that is no election', '[1]', {}, 'invalid', 'Write an object'],
    ['a bad value', madeUp([[3, { A: -5 }]]), {}, 'invalid', 'districts[0].votes.A: found -5. Write a number'],
    [
      'an impossible election',
      madeUp([
        [2, { A: 1 }],
        [1, { B: 900 }],
      ]),
      {},
      'infeasible',
      'Change the seats',
    ],
    ['too many seats', madeUp([[1e9, { A: 1 }]]), {}, 'too-large', 'over the limit'],
    ['an unknown view', aragon, { views: 'tabel' }, 'invalid', 'views: found "tabel". Write one of: table,'],
    ['an unknown method', aragon, { method: 'best' }, 'invalid', 'Write one of: sainte-lague'],
  ];
  for (const [name, election, attributes, code, text] of FAILURES) {
    it(`from ${name} is shown in place and fired once`, async () => {
      const page = await show(election, attributes);
      expect(page.text('error')).to.contain(text);
      expect(page.element.result).to.equal(null);
      expect(page.fired('biprop-error')).to.eql([page.element.error]);
      expect(page.element.error).to.include({ name: 'BipropError', code });
    });
  }

  it('ends with good data', async () => {
    const page = await show('{');
    page.element.election = aragon;
    await page.settled();
    expect([page.element.error, page.part('error')]).to.eql([null, null]);
    expectVerified(aragon, page.element.result);
  });
});

describe('in a page', () => {
  it('stacks the views in the order written', async () => {
    const page = await show(aragon, { views: 'steps  chamber table', 'heading-level': 3 });
    expect(page.texts('view-title')).to.eql(['Step by step', 'The chamber', 'Seats by district']);
    expect(page.all('[role=heading]').map((heading) => heading.ariaLevel)).to.eql(['3', '4', '4', '4']);
  });

  it('honours hidden, no-heading and no-footer', async () => {
    const page = await show(aragon, { 'no-heading': '', 'no-footer': '' });
    expect([page.part('heading'), page.part('footer')]).to.eql([null, null]);
    page.element.hidden = true;
    expect(page.element.offsetHeight).to.equal(0);
  });

  it('survives a second load of the script', async () => {
    await loadScript('/dist/biprop-table.js?again');
    expect((await show(aragon)).seats().Huesca).to.eql({ PSOE: 2, PP: 1 });
  });

  it('takes the page’s colours, unless it has a theme', async () => {
    document.body.style.cssText = 'background: rgb(9, 20, 30); color: rgb(240, 240, 240)';
    const colors = (page) => ['color', 'backgroundColor'].map((name) => getComputedStyle(page.one('thead'))[name]);
    expect(colors(await show(aragon))).to.eql(['rgb(240, 240, 240)', 'rgb(9, 20, 30)']);
    expect(colors(await show(aragon, { theme: 'light' }))).to.eql(['rgb(26, 26, 26)', 'rgb(255, 255, 255)']);
  });

  it('never turns names, colours or URLs into markup, style or script', async () => {
    const name = '<img src=x onerror=alert(1)>"\'{seats}';
    const election = {
      title: name,
      notes: name,
      source: { name, url: 'javascript:alert(1)' },
      parties: [
        { name, color: 'url(/tracker)' },
        { name: '__proto__', color: 'red;position:fixed' },
      ],
      districts: [{ name, seats: 3, votes: JSON.parse(`{${JSON.stringify(name)}: 200, "__proto__": 100}`) }],
    };
    const page = await show(election, { views: ALL_VIEWS, editable: '' });
    expect(page.all('img, a, script')).to.eql([]);
    expect(page.element.shadowRoot.innerHTML).not.to.match(/tracker|fixed/);
    expect(page.text('title')).to.equal(name);
    await page.click(page.cell(name, '__proto__'));
    await page.type('[name=votes]', '900');
    expect(page.cell(name, '__proto__').dataset.seats).to.equal('2');
  });
});

describe('the footer', () => {
  it('has the notes, the source, the time and any warning', async () => {
    const source = { name: 'Election office', url: 'https://example.org/results' };
    const page = await show({ ...aragon, source, notes: 'Made up.', updated: '2004-03-14T22:30:00+01:00', titel: 'x' });
    expect(page.text('footer')).to.match(
      /Made up\. ?Source: Election office ?Updated March 14, 2004.*10:30 PM UTC\+01:00/,
    );
    expect(page.one('a').href).to.equal(source.url);
    expect(textOf(page.one('[part=footer] details'))).to.contain('Did you mean “title”?');
  });

  it('downloads the seats as CSV, with formulas as text', async () => {
    const page = await show(madeUp([[3, { '=1+1': 200, 'Sí, +': 100 }, { name: '@home' }]], {}, { title: 'Año 1/2' }));
    const { click } = HTMLAnchorElement.prototype;
    let link;
    HTMLAnchorElement.prototype.click = function () {
      link = { href: this.href, name: this.download };
    };
    await page.click('Download CSV').finally(() => (HTMLAnchorElement.prototype.click = click));
    expect(link.name).to.equal('Año-1-2.csv');
    expect(await (await fetch(link.href)).text()).to.equal(`District,Seats,'=1+1,"Sí, +"\n'@home,3,2,1\n`);
  });
});

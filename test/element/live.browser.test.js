import { expect } from 'chai';
import { ADD_ON_EVENT, ADD_ON_KEY } from '../../components/readers/add-on-contract.ts';
import { aragon, clearPage, expectVerified, show, spain, textOf } from '../support/element.js';

// The tests answer each request and start each reload themselves, so that nothing depends on timing.
const real = { fetch, setInterval, clearInterval, Date };
let requests, timers;

beforeEach(() => {
  [requests, timers] = [[], new Map()];
  window.fetch = (url, { signal }) => new Promise((resolve, reject) => requests.push({ url, signal, resolve, reject }));
  window.setInterval = (run, ms) => (timers.set(run, ms), run);
  window.clearInterval = (run) => timers.delete(run);
});

afterEach(() => {
  clearPage();
  Object.assign(window, real);
  delete document.hidden;
  delete window[ADD_ON_KEY];
});

const tick = () => timers.forEach((_, run) => run());
const at = (time, election = aragon) => ({ ...structuredClone(election), updated: `2004-03-14T${time}:00Z` });

async function answer(page, body, { request = requests.at(-1), status = 200 } = {}) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  request.resolve({
    ok: status === 200,
    status,
    text: async () => text,
    arrayBuffer: async () => new TextEncoder().encode(text),
  });
  await page.settled();
}

async function live(election, attributes) {
  const page = await show(undefined, { src: 'results.json', refresh: 30, ...attributes });
  await answer(page, election);
  expectVerified(election, page.element.result);
  return page;
}

describe('src', () => {
  it('is loaded once without refresh, and comes before the inline script', async () => {
    const page = await show(spain, { src: 'results.json' });
    expect(page.text('empty')).to.equal('Loading…');
    await answer(page, aragon);
    expect(page.text('title')).to.equal(aragon.title);
    expect([requests.map(({ url }) => url), timers.size]).to.eql([['results.json'], 0]);
  });

  it('says why it could not be loaded, and recovers', async () => {
    const page = await show(undefined, { src: 'results.json', refresh: 30 });
    await answer(page, '', { status: 404 });
    expect(page.text('error')).to.contain('results.json could not be loaded (HTTP 404)');
    tick();
    await answer(page, aragon);
    expect([page.part('error'), page.part('stale')]).to.eql([null, null]);
  });

  it('ignores the reply to an address that has been replaced', async () => {
    const page = await show(undefined, { src: 'old.json' });
    page.element.src = 'new.json';
    await page.settled();
    await answer(page, aragon);
    await answer(page, spain, { request: requests[0] });
    expect(page.text('title')).to.equal(aragon.title);
  });
});

describe('on election night', () => {
  const MISHAPS = {
    'a server error': (page) => answer(page, '', { status: 503 }),
    'no network': () => requests.at(-1).reject(new TypeError('Failed to fetch')),
    'a half-written file': (page) => answer(page, JSON.stringify(at('21:05')).slice(0, 200)),
    'a bad value': (page) => answer(page, { districts: [{ name: 'x', seats: -1, votes: {} }] }),
    'an older count from a cache': (page) => answer(page, at('20:00', spain)),
    'a reply that does not come': tick,
  };
  for (const [name, mishap] of Object.entries(MISHAPS)) {
    it(`${name} leaves the last good result, marked with its time`, async () => {
      const page = await live(at('21:00'));
      const good = page.element.result;
      tick();
      await mishap(page);
      await page.settled();
      expect(page.element.result).to.equal(good);
      expect(page.seats().Huesca).to.eql({ PSOE: 2, PP: 1 });
      expect(page.text('stale')).to.contain('9:00 PM');
      tick();
      await answer(page, at('21:10'));
      expect([page.part('stale'), page.element.error]).to.eql([null, null]);
      expect(page.text('footer')).to.contain('9:10 PM');
    });
  }

  it('a reply from the future is shown with a warning, and the next one replaces it', async () => {
    const page = await live(at('21:00'));
    tick();
    await answer(page, { ...aragon, updated: '2999-03-14T21:05:00Z' });
    expect(page.text('misdated')).to.match(/dated March 14, 2999.* in the future/);
    tick();
    await answer(page, '', { status: 503 });
    expect(page.text('stale')).not.to.contain('as of March 14, 2999');
    tick();
    await answer(page, at('21:10', spain));
    expect([page.text('title'), page.part('misdated'), page.part('stale')]).to.eql([spain.title, null, null]);
  });

  it('an older reply is named as the reason', async () => {
    const page = await live(at('21:00'));
    tick();
    await answer(page, at('20:00'));
    expect(page.text('stale')).to.match(/as of .*9:00 PM.* dated .*8:00 PM/);
  });

  for (const [name, value] of Object.entries({ method: 'sainte-lague', against: 'none', projection: 'off' })) {
    it(`changing ${name} leaves a stale result stale, with its time`, async () => {
      const page = await live(aragon);
      tick();
      await answer(page, '', { status: 503 });
      const notice = page.text('stale');
      window.Date = class extends real.Date {
        constructor(...given) {
          super(...(given.length ? given : [real.Date.now() + 1000]));
        }
      };
      page.element[name] = value;
      await page.settled();
      expect([page.text('stale'), page.element.error.message]).to.eql([notice, page.fired('biprop-error')[0].message]);
    });
  }

  it('a reply that failed for the method is shown once that is mended', async () => {
    const page = await show(undefined, { src: 'results.json', method: 'coin' });
    await answer(page, aragon);
    page.element.method = 'dhondt';
    await page.settled();
    expect([page.element.result.houseSize, page.element.error, page.part('stale')]).to.eql([13, null, null]);
  });

  it('a late reply does not replace a newer one', async () => {
    const page = await live(aragon);
    tick();
    tick();
    await answer(page, { ...aragon, notes: 'newer' });
    await answer(page, { ...aragon, notes: 'older' }, { request: requests[1] });
    expect(page.text('footer')).to.contain('newer');
  });

  it('an unchanged reply fires no event', async () => {
    const page = await live(aragon);
    expect([...timers.values()]).to.eql([30_000]);
    tick();
    await answer(page, aragon);
    expect(page.fired('biprop-result')).to.have.length(1);
  });

  it('reloads pause in a hidden tab, and catch up when it is shown', async () => {
    await live(aragon);
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    tick();
    expect(requests).to.have.length(1);
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
    expect(requests).to.have.length(2);
  });

  it('detaching stops timers and requests, and attaching resumes', async () => {
    const page = await live(aragon);
    tick();
    const { parentElement } = page.element;
    page.element.remove();
    expect([timers.size, requests[1].signal.aborted]).to.eql([0, true]);
    parentElement.append(page.element);
    await page.settled();
    expect([timers.size, requests.length]).to.eql([1, 3]);
  });

  it('a reload keeps focus, selection, scroll position and a scenario, even if parties change places', async () => {
    const first = { ...spain, parties: undefined };
    const page = await live(first, { editable: '' });
    await page.type('[name=nationalPercent]', '0.1');
    await page.click(page.cell('Madrid', 'PP'));
    const { scrollTop } = page.part('scroller');
    const next = { ...structuredClone(first), title: 'Latest count' };
    next.districts.find(({ name }) => name === 'Madrid').votes.PP += 1_500_000;
    tick();
    await answer(page, next);
    expectVerified({ ...next, rules: { ...next.rules, threshold: { nationalPercent: 0.1 } } }, page.element.result);
    expect(page.element.result.parties[0].name).to.equal('PP');
    expect(page.focused()).to.equal(page.cell('Madrid', 'PP')).and.equal(page.part('selected'));
    expect(page.part('scroller').scrollTop).to.equal(scrollTop).and.be.above(0);
    expect(page.element.isScenario).to.equal(true);
  });

  it('the list being edited stays when an earlier district starts to report', async () => {
    const partial = structuredClone(aragon);
    partial.districts[0].counted = 0;
    const page = await live(partial, { editable: '', projection: 'off' });
    await page.type('[name=votes]', '36000');
    tick();
    await answer(page, aragon);
    expect([page.one('[name=district]').selectedOptions[0].text, page.focused().value]).to.eql(['Teruel', '36000']);
  });

  it('a partial count is provisional, and only counted districts are apportioned', async () => {
    const partial = structuredClone(aragon);
    partial.districts[0].counted = 0;
    partial.districts[1].counted = 99.9;
    const page = await live(partial, { views: 'chamber table', projection: 'off' });
    expect(page.text('provisional')).to.equal(
      'Provisional result. Districts fully counted: 1 of 3. 3 seats are still waiting for a count.',
    );
    expect(page.all('tbody th').map(textOf)).to.eql(['Huesca waiting', 'Teruel 99% counted', 'Zaragoza']);
    expect(page.all('[data-wedge] circle')).to.have.length(10);
    expect(page.all('[part=hemicycle] circle')).to.have.length(13);
  });
});

describe('with the readers’ add-on', () => {
  const addOn = {
    address: (src) => `${src}?as=csv`,
    async read(bytes, settings) {
      const text = new TextDecoder().decode(bytes);
      if (text === 'cut off') return { error: 'The table ends too soon.' };
      return settings ? { election: { ...aragon, title: `${text} ${settings}` }, warnings: ['A doubt.'] } : undefined;
    },
  };

  it('read waits for it, and a reply that it refuses leaves the last result', async () => {
    const page = await show(undefined, { src: 'sheet', read: '{}', refresh: 30 });
    expect([page.text('empty'), requests]).to.eql(['Loading…', []]);
    window[ADD_ON_KEY] = addOn;
    dispatchEvent(new Event(ADD_ON_EVENT));
    await page.settled();
    await answer(page, 'a,b');
    expect([requests[0].url, page.text('title')]).to.eql(['sheet?as=csv', 'a,b {}']);
    expect(page.text('footer')).to.contain('A doubt.');
    tick();
    await answer(page, 'cut off');
    expect([page.text('title'), page.element.error.message]).to.eql(['a,b {}', 'The table ends too soon.']);
    page.element.read = { sum: true };
    await page.settled();
    await answer(page, 'a,b');
    expect(page.text('title')).to.equal('a,b {"sum":true}');
  });

  it('election JSON is read as without it', async () => {
    window[ADD_ON_KEY] = addOn;
    expect((await live(aragon)).text('title')).to.equal(aragon.title);
  });
});

import { expect } from 'chai';
import { aragon, clearPage, show, spain } from '../support/element.js';

afterEach(clearPage);

describe('a framework', () => {
  it('is told the remedy when it turns the election into text, or passes none', async () => {
    expect((await show(undefined, { election: {} })).text('error')).to.contain('Pass JSON.stringify(election)');
    expect((await show()).text('empty')).to.contain('election={JSON.stringify(election)}');
  });

  it('may quote its numbers, as for the command', async () => {
    const page = await show('{"districts": [{"name": "N", "seats": "3", "votes": {"A": "200", "B": 100}}]}');
    expect(page.seats()).to.eql({ N: { A: 2, B: 1 } });
  });
});

describe('wording', () => {
  it('replaces or hides headings and leads, as text', async () => {
    const wording = JSON.stringify({
      chamber: { title: '<b>Who won</b>', lead: false },
      table: { title: false, lead: 'Look.' },
    });
    const page = await show(aragon, { views: 'chamber table', wording });
    expect([page.texts('view-title'), page.texts('lead')]).to.eql([['<b>Who won</b>', 'Seats by district'], ['Look.']]);
    expect(page.all('[part=view-title]')[1].offsetHeight).to.equal(1);
  });

  it('names the place of a mistake', async () => {
    const MISTAKES = {
      '{': 'wording:',
      '[]': 'wording:',
      '{"tabel": {}}': 'wording.tabel:',
      '{"table": {"lead": 3}}': 'wording.table.lead:',
    };
    for (const [wording, place] of Object.entries(MISTAKES)) {
      expect((await show(aragon, { wording })).text('error')).to.contain(place);
    }
  });
});

describe('a slow view far below the screen', () => {
  function mount(top) {
    const element = Object.assign(document.createElement('biprop-table'), { election: spain, views: 'chamber steps' });
    const main = document.body.appendChild(document.createElement('main'));
    main.style.marginTop = top;
    main.append(element);
    return [element, (part) => !!element.shadowRoot.querySelector(`[part~=${part}]`)];
  }
  const nextFrame = () => new Promise(requestAnimationFrame);

  it('waits for the first paint, but is there for updateComplete and biprop-result', async () => {
    const [element, has] = mount('300vh');
    const seen = [];
    element.addEventListener('biprop-result', () => seen.push(has('step')));
    const { updateComplete } = element;
    await nextFrame();
    expect([has('hemicycle'), has('step')]).to.eql([true, false]);
    await updateComplete;
    expect([has('step'), seen]).to.eql([true, [true]]);
  });

  it('is there for print', async () => {
    const [, has] = mount('300vh');
    await nextFrame();
    dispatchEvent(new Event('beforeprint'));
    expect(has('step')).to.equal(true);
  });

  it('does not wait once it is near', async () => {
    const [, has] = mount('-200px');
    await nextFrame();
    expect(has('step')).to.equal(true);
  });
});

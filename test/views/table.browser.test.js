import { expect } from 'chai';
import { aragon, clearPage, madeUp, national, paper, show, spain, textOf, tied } from '../support/element.js';

afterEach(clearPage);

const districtsShown = (page) => page.rows().map(([name]) => name);
const boxOf = (node) => node.getBoundingClientRect();
const focusedList = (page) => `${page.focused().dataset.party} ${page.focused().dataset.district}`;

describe('the table', () => {
  it('is the paper’s Table 9', async () => {
    const page = await show(spain);
    expect(page.seats()).to.eql(Object.fromEntries(paper.spain.map(({ name, seats }) => [name, seats])));
    expect(page.rows('thead')[0]).to.eql([
      'District',
      'Seats 350',
      'PSOE 158',
      'PP 139',
      'IU 18',
      'Others 35',
      'District divisor',
    ]);
    expect(page.rows().map((row) => Number(row[1]))).to.eql(spain.districts.map(({ seats }) => seats));
    expect(textOf(page.one('summary'))).to.equal('1 party without seats');
    expect(page.cell('Navarra', 'NA-BAI')).to.equal(undefined);
  });

  it('prints a sum for every list that a pocket calculator confirms', async () => {
    const page = await show(spain);
    for (const cell of page.all('[part~=cell]')) {
      cell.click();
      await page.element.updateComplete;
      const sum = page.text('calculation').replace(/,(?=\d)/g, '');
      const [votes, district, party, quotient, seats] = sum.match(/\d[\d.]*/g).map(Number);
      expect(quotient, sum).to.be.closeTo(votes / (district * party), 0.00051);
      expect([Math.floor(quotient), seats], sum).to.eql([+cell.dataset.seats, +cell.dataset.seats]);
      expect(sum).to.contain('rounded down to');
      expect(page.texts('marked').map((text) => Number(text.replaceAll(',', '')))).to.eql([district, party]);
    }
  });

  it('marks the two divisors of a list that is clicked, and says so in an event', async () => {
    const page = await show(aragon);
    expect(page.texts('marked')).to.eql([]);
    await page.click(page.cell('Teruel', 'PP'));
    const [district, party] = page.texts('marked');
    expect(page.text('calculation')).to.match(/^PP in Teruel 35,920 ÷ .* = [12]\.\d{3}, rounded to 2 seats$/);
    expect(page.text('calculation')).to.contain(`(${district} × ${party})`);
    expect(page.part('selected')).to.equal(page.cell('Teruel', 'PP'));
    expect(page.fired('biprop-select')).to.eql([{ district: 'Teruel', party: 'PP', votes: 35920, seats: 2 }]);
  });

  it('shows a quotient on the right side of its rounding point', async () => {
    const close = await show(madeUp([[3, { A: 3_000_001, B: 1_000_000, C: 1_100_000 }]]));
    expect(close.text('calculation')).to.match(/= 1\.500\d*[1-9]\d*, rounded to 2 seats/);
  });

  it('is one tab stop, with arrow keys that skip empty cells', async () => {
    const page = await show(spain);
    page.part('scroller').focus();
    await page.press(...Array(6).fill('Tab'));
    expect(focusedList(page)).to.equal('PSOE A Coruña');
    const path = [
      ['Enter', 'PSOE A Coruña'],
      ['ArrowRight', 'PP A Coruña'],
      ['ArrowDown', 'PP Álava'],
      ['End', 'EA Álava'],
      ['ArrowDown', 'PA Almería'],
      ['Home', 'PSOE Almería'],
      ['PageDown', 'PSOE Ceuta'],
      ['ArrowUp', 'PSOE Castellón'],
      ['ArrowLeft', 'IU Cantabria'],
    ];
    for (const [key, list] of path) {
      await page.press(key);
      expect(focusedList(page), key).to.equal(list);
      expect(page.part('selected')).to.equal(page.focused());
    }
    expect(page.all('[part~=cell][tabindex="0"]')).to.have.length(1);
    await page.press('Escape');
    expect(page.part('selected')).to.equal(null);
    expect(page.fired('biprop-select').at(-1)).to.equal(null);
  });

  it('finds districts without regard to accents, and parties without seats', async () => {
    const page = await show(spain);
    await page.type('[type=search]', 'avila');
    expect(districtsShown(page)).to.eql(['Ávila']);
    await page.type('[type=search]', 'na-bai');
    expect(districtsShown(page)).to.eql(['Navarra']);
    await page.click(page.cell('Navarra', 'NA-BAI'));
    expect(page.text('calculation')).to.contain('NA-BAI has no seats overall.');
    await page.type('[type=search]', 'zzz');
    expect(page.text('view')).to.contain('Nothing matches this search.');
    await page.type('[type=search]', '');
    expect(districtsShown(page)).to.have.length(52);
  });

  it('sorts by a column, then the other way, then as given', async () => {
    const page = await show(spain);
    const firsts = [];
    for (let press = 0; press < 3; press++) {
      await page.click('Seats');
      firsts.push([districtsShown(page)[0], page.one('[aria-sort]')?.ariaSort]);
    }
    expect(firsts).to.eql([
      ['Madrid', 'descending'],
      ['Ceuta', 'ascending'],
      ['A Coruña', undefined],
    ]);
    await page.click('PP');
    expect(districtsShown(page)[0]).to.equal('Madrid');
    await page.click('Share');
    expect(districtsShown(page)[0]).to.equal('Ceuta');
    await page.click('District');
    await page.click('District');
    expect(districtsShown(page)[0]).to.equal('Zaragoza');
  });

  it('shows votes, shares or quotients', async () => {
    const page = await show(aragon);
    const small = () => textOf(page.cell('Huesca', 'PSOE').querySelector('small'));
    expect(small()).to.equal('61,500');
    await page.click('Share');
    expect(small()).to.equal('51.0%');
    await page.click('Quotient');
    expect(page.text('calculation')).to.contain(`= ${small()},`);
  });

  it('keeps its header in view', async () => {
    const page = await show(spain);
    const scroller = page.part('scroller');
    scroller.scrollTo(0, 400);
    expect(scroller.scrollTop).to.equal(400);
    expect(boxOf(page.one('thead')).top).to.be.closeTo(boxOf(scroller).top, 1);
  });

  it('never scrolls sideways', async () => {
    const page = await show(spain);
    const scroller = page.part('scroller');
    for (let width = 280; width <= 1200; width += 20) {
      page.element.style.width = `${width}px`;
      expect(scroller.scrollWidth, `at ${width} px`).to.equal(scroller.clientWidth);
    }
  });

  it('names a district’s lists on a phone, strongest first, also for the arrow keys', async () => {
    const page = await show(spain, { style: 'width: 328px' });
    const { votes } = spain.districts.find(({ name }) => name === 'Barcelona');
    const cells = page
      .all('[part~=cell][data-district=Barcelona]')
      .sort((a, b) => boxOf(a).top - boxOf(b).top || boxOf(a).left - boxOf(b).left);
    const parties = cells.map(({ dataset }) => dataset.party);
    expect(parties).to.eql(Object.keys(votes).sort((a, b) => votes[b] - votes[a]));
    expect(cells.map((cell) => cell.innerText.split('\n')[0])).to.eql(parties);
    await page.click(cells[0]);
    await page.press('ArrowRight');
    expect(focusedList(page)).to.equal(`${parties[1]} Barcelona`);
  });

  it('shows the list that came first in a district, though its party has no seat', async () => {
    const page = await show(
      madeUp([
        [1, { A: 10, C: 11 }],
        [4, { A: 900, B: 700 }],
      ]),
    );
    expect(page.cell('d1', 'C').dataset.seats).to.equal('0');
  });

  it('shows the sum of a row that a search has left, also by an alias', async () => {
    const districts = spain.districts.map((one) => (one.name === 'Teruel' ? { ...one, aliases: ['Alcañiz'] } : one));
    const page = await show({ ...spain, districts });
    await page.click(page.cell('Álava', 'PP'));
    await page.type('[type=search]', 'alcaniz');
    expect(districtsShown(page)).to.eql(['Teruel Alcañiz']);
    expect(page.text('calculation')).to.match(/^PSOE in Teruel/);
    await page.type('[type=search]', 'zzz');
    expect(page.part('calculation')).to.equal(null);
  });

  it('marks the chosen district and scrolls to it once, leaving the page where it is', async () => {
    document.body.style.paddingTop = '2000px';
    scrollTo(0, 0);
    const page = await show(spain, { district: 'teruel' });
    const scroller = page.part('scroller');
    expect(page.text('chosen')).to.match(/^Teruel/);
    expect(boxOf(page.part('chosen')).top).to.be.within(boxOf(page.one('thead')).bottom, boxOf(scroller).bottom - 80);
    expect(scrollY).to.equal(0);
    scroller.scrollTop = 0;
    page.element.requestUpdate();
    await page.settled();
    expect(scroller.scrollTop).to.equal(0);
  });

  it('shows gains and losses, also of parties that have lost their last seat or no longer stand', async () => {
    const before = { previousVotes: { A: 400, B: 300, Old: 300 }, previousSeats: { A: 1, B: 1, Old: 1 } };
    const page = await show(madeUp([[3, { A: 950, B: 50 }, before]]));
    const [gain, loss] = ['A', 'B'].map((party) => page.cell('d1', party));
    expect(textOf(gain)).to.contain('+2');
    expect(textOf(loss)).to.contain('−1');
    expect(textOf(page.one('.gone'))).to.match(/^Old 0.*−1$/);
    expect(page.all('[part~=cell]')).to.have.length(2);
    await page.click('Share');
    expect(textOf(gain)).to.contain('95.0%').and.contain('+55.0');
  });

  it('marks projected seats, and shows only counted votes and nothing to check', async () => {
    const page = await show(
      madeUp([
        [9, { A: 1234, B: 1001 }, { counted: 50 }],
        [9, { A: 2000, B: 3000 }],
      ]),
    );
    expect(textOf(page.cell('d1', 'A'))).to.match(/^A ≈5 .*1,234$/);
    expect(districtsShown(page)).to.eql(['d1 50% counted', 'd2']);
    expect([page.part('divisor'), page.part('calculation'), page.button('Quotient')]).to.eql([null, null, undefined]);
  });

  it('lists the parties of a single district one below the other', async () => {
    const page = await show(national);
    const lefts = page.all('[part~=cell]').map((cell) => cell.getBoundingClientRect().left);
    expect(lefts).to.have.length(18);
    expect(new Set(lefts).size).to.equal(1);
  });

  it('holds back the rows of a very large table until they are asked for', async () => {
    const votes = (row) =>
      Object.fromEntries(
        Array.from({ length: 200 }, (_, party) => [`p${party}`, party % 60 === row % 60 ? 1000 + party : 0]),
      );
    const page = await show(madeUp(Array.from({ length: 60 }, (_, row) => [row < 20 ? 4 : 3, votes(row)])));
    expect(page.text('view')).to.contain('Showing 50 of 60.');
    await page.click('Show more');
    expect(districtsShown(page)).to.have.length(60);
  });
});

describe('the table shows what the rules did', () => {
  const marks = (cell) => [...cell.querySelectorAll('[role=img]')].map((mark) => mark.ariaLabel);

  it('says who missed a threshold and by how much', async () => {
    const threshold = { nationalPercent: 3, districtPercent: 5 };
    const page = await show(madeUp([[5, { A: 60_000, B: 37_001, C: 2999 }]], { threshold }));
    expect(page.one('details').open).to.equal(true);
    expect(textOf(page.one('details li'))).to.equal(
      'C 2,999 votes. Missed the threshold of 3% overall with 2.99%, short by 2 votes. ' +
        'Missed the district threshold of 5%. It came closest in d1, with 2.99%, short by 2,107 votes.',
    );
  });

  it('marks lists that a bound holds, and does not call their seats rounded', async () => {
    const page = await show(
      madeUp([
        [4, { A: 900, B: 10 }, { minSeats: { B: 1 } }],
        [4, { A: 100, B: 900 }],
        [4, { A: 500, B: 500 }],
      ]),
    );
    expect(marks(page.cell('d1', 'B'))).to.eql(['Held up by a minimum']);
    await page.click(page.cell('d1', 'B'));
    expect(page.text('calculation')).to.contain('Held up by a minimum').and.not.contain('rounded');
    const capped = await show(
      madeUp([
        [4, { A: 900, B: 10, C: 12 }, { maxSeats: { A: 2 } }],
        [9, { A: 500, B: 900, C: 700 }],
        [9, { A: 900, B: 500, C: 600 }],
      ]),
    );
    expect(marks(capped.cell('d1', 'A'))).to.eql(['Held down by a maximum']);
  });

  it('marks guarantees that hold a seat, and those that could not be kept', async () => {
    const rules = { districtWinner: true };
    const kept = await show(
      madeUp(
        [
          [1, { A: 51, B: 49 }],
          [4, { A: 900, B: 120 }],
        ],
        rules,
      ),
    );
    expect(marks(kept.cell('d1', 'A'))).to.eql(['Held by the guarantee for district winners']);
    const unkept = await show(
      madeUp(
        [
          [1, { A: 10, C: 11 }],
          [4, { A: 900, B: 700 }],
        ],
        rules,
      ),
    );
    expect(marks(unkept.cell('d1', 'C'))).to.contain('Came first, but its guaranteed seat could not be given');
    expect(unkept.text('view')).to.contain('C came first in d1');
  });

  it('marks tied lists, and says that lots settled a tie', async () => {
    const page = await show(tied);
    expect(page.all('[part~=cell]').map((cell) => marks(cell)[0])).to.eql(Array(4).fill('Tied: lots decide this seat'));
    const drawn = await show({ ...tied, rules: { lots: [{ district: 'd1', party: 'B' }] } });
    expect(drawn.text('tie')).to.equal('A tie was settled by drawing lots.');
    expect(drawn.seats()).to.eql({ d1: { B: 1 }, d2: { A: 1 } });
  });

  it('marks both lists of each discordant pair', async () => {
    const page = await show(spain);
    expect(page.all('[part~=cell]').filter((cell) => marks(cell).length)).to.have.length(14);
    expect(marks(page.cell('Madrid', 'PP'))).to.eql(['Fewer seats than a list with fewer votes']);
  });
});

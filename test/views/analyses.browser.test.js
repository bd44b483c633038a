import { expect } from 'chai';
import {
  ALL_VIEWS,
  aragon,
  clearPage,
  madeUp,
  national,
  paper,
  show,
  spain,
  textOf,
  tied,
} from '../support/element.js';

afterEach(clearPage);

const withSeats = (seats) => Object.fromEntries(Object.entries(seats).filter(([, count]) => count));

describe('chamber', () => {
  const drawn = (page) => page.all('[data-wedge]').map((wedge) => [wedge.dataset.wedge, wedge.children.length]);

  it('draws each party’s seats, and none for a party without', async () => {
    const page = await show(spain, { views: 'chamber' });
    expect(drawn(page)).to.eql(Object.entries(withSeats(paper.nationalDhondt)));
    expect(page.text('lead')).to.equal('PSOE would have the most seats, 158 of 350, and be 18 short of a majority.');
    expect(page.text('view')).to.contain('Majority: 176');
  });

  it('builds a coalition by pointer and by keyboard', async () => {
    const page = await show(spain, { views: 'chamber' });
    await page.click('IU');
    expect(page.text('coalition')).to.equal('18 seats: 158 short of a majority.');
    expect(drawn(page)[0]).to.eql(['IU', 18]);
    page.button('PSOE').focus();
    await page.press('Space');
    expect(page.text('coalition')).to.equal('176 seats: a majority.');
    await page.press('Enter');
    expect(page.text('coalition')).to.contain('18 seats');
    await page.click('Reset');
    expect(page.text('coalition')).to.equal('Pick parties to build a coalition.');
  });

  it('lists the smallest majorities, which can be picked', async () => {
    const page = await show(spain, { views: 'chamber' });
    expect(page.part('coalitions').closest('details').open).to.equal(false);
    await page.click(page.one('.chamber summary'));
    const majorities = page.all('[part=coalitions] button');
    expect(majorities.slice(0, 3).map(textOf)).to.eql(['PSOE + IU 176', 'PSOE + PP 297', 'PSOE + CiU + ERC 178']);
    await page.click(majorities[2]);
    expect(page.text('coalition')).to.equal('178 seats: a majority.');
  });

  it('draws a bar for more than 1,000 seats', async () => {
    const [fan, bar] = [
      await show(madeUp([[1000, { A: 3, B: 1 }]]), { views: 'chamber' }),
      await show(madeUp([[1004, { A: 3, B: 1 }]]), { views: 'chamber' }),
    ];
    expect(fan.all('[part=hemicycle] circle')).to.have.length(1000);
    expect(bar.all('[data-wedge] rect').map((rect) => rect.getAttribute('width'))).to.eql(['75.00%', '25.00%']);
  });
});

describe('parties', () => {
  const figures = (page, index) =>
    Object.fromEntries(page.rows('[part~=methods] tbody').map((row) => [row[0], parseInt(row[index])]));

  it('is the paper’s Table 8', async () => {
    const page = await show(national, { views: 'parties' });
    expect(page.rows('[part~=methods] thead')[0]).to.eql([
      'Party',
      'Seats Sainte-Laguë',
      'Votes',
      'Share',
      'Quotient',
      'Seats D’Hondt',
      'Seats Hare',
    ]);
    expect(figures(page, 1)).to.eql(withSeats(paper.nationalSainteLague));
    expect(withSeats(figures(page, 5))).to.eql(withSeats(paper.nationalDhondt));
    expect(page.rows('tfoot')[0]).to.include.members(['72,400', '69,760']);
  });

  it('adds the other methods on request', async () => {
    const page = await show(national, { views: 'parties' });
    await page.click(page.all('summary').at(-1));
    await page.click('All methods');
    expect(page.rows('[part~=methods] thead')[0].slice(-3)).to.eql([
      'Seats Adams',
      'Seats Dean',
      'Seats Huntington-Hill',
    ]);
    expect(figures(page, 7).CDS).to.equal(1);
  });

  it('shows voter numbers where they decide', async () => {
    const page = await show(
      madeUp(
        [
          [2, { A: 200, B: 100 }],
          [5, { A: 100, B: 900 }],
        ],
        { weighting: 'voters' },
      ),
      { views: 'parties' },
    );
    expect(page.rows('[part~=methods] tbody').map((row) => row.slice(0, 5))).to.eql([
      ['B', '5', '1,000', '230.0', '65.7%'],
      ['A', '2', '300', '120.0', '34.3%'],
    ]);
  });
});

describe('discordant', () => {
  it('explains the seven pairs of Table 9, and those within parties on request', async () => {
    const page = await show(spain, { views: 'discordant' });
    expect(page.texts('pair').map((text) => text.split(' ')[0])).to.eql([
      'Asturias',
      'Barcelona',
      'Castellón',
      'Lleida',
      'Madrid',
      'Toledo',
      'Valladolid',
    ]);
    expect(page.text('pair')).to.match(/2,737 votes apart ?PP 3 seats 307,977 ÷ .*PSOE 4 seats 305,240 ÷/);
    await page.click('Within parties');
    expect(page.text('lead')).to.contain('another of its party');
    expect(page.texts('pair')).to.have.length(12);
    await page.click('Show more');
    expect(page.texts('pair')).to.have.length(24);
  });
});

describe('margins', () => {
  it('names the votes that move a seat, exactly, and the seats that move', async () => {
    const page = await show(spain, { views: 'margins' });
    expect(page.text('lead')).to.equal(
      '53 votes fewer for IU in Álava would have moved 3 seats between districts, with no change overall.',
    );
    expect(page.text('margin')).to.match(/^−53 votes IU in Álava ?Álava PSOE \+1 IU −1 Alicante.* Valladolid/);
    for (const [fewer, seats] of [
      [52, '1'],
      [53, '0'],
    ]) {
      const changed = structuredClone(spain);
      changed.districts[1].votes.IU -= fewer;
      expect((await show(changed)).cell('Álava', 'IU').dataset.seats).to.equal(seats);
    }
    await page.click('Show more');
    expect(page.texts('margin')).to.have.length(12);
  });

  it('refuses an election that would freeze the page', async () => {
    const votes = (row) =>
      Object.fromEntries(
        Array.from({ length: 10 }, (_, party) => [`p${party}`, 1000 + (((row + 3) ** 2 * (party + 7) ** 3) % 9973)]),
      );
    const page = await show(madeUp(Array.from({ length: 251 }, (_, row) => [3, votes(row)])), { views: 'margins' });
    expect(page.text('error')).to.contain('over the limit of 2,500');
  });

  it('adds the margins of the list that is selected in the table', async () => {
    const page = await show(aragon, { views: 'margins table' });
    await page.click(page.cell('Zaragoza', 'CHA'));
    expect(page.text('lead')).to.contain('more votes for CHA in Zaragoza').and.contain('fewer for CHA in Zaragoza');
  });
});

describe('steps', () => {
  const roundings = (page) => page.rows().map((row) => row.slice(2).map((cell) => Number(cell.split(' ')[1])));

  it('gives the roundings of the paper’s Tables 3 to 6', async () => {
    const page = await show(aragon, { views: 'steps' });
    expect(page.text('step')).to.contain('Still off: 3 districts and 1 party.');
    for (const seats of paper.aragonRoundingsByStep) {
      expect(roundings(page)).to.eql(seats);
      await page.click('Next');
    }
    expect(page.text('step')).to.contain('Step 4 of 4').and.contain('Every sum fits.');
    await page.click('Back');
    page.one('[type=range]').focus();
    await page.press('ArrowLeft');
    expect(roundings(page)).to.eql(paper.aragonRoundingsByStep[1]);
  });

  it('says where scaling stalls, and finishes with transfers', async () => {
    const stalling = madeUp([
      [1, { A: 81, B: 74, C: 73, D: 37 }],
      [2, { A: 17, B: 86, C: 28, D: 33 }],
      [3, { A: 37, B: 30, C: 8, D: 57 }],
      [1, { A: 59, B: 99, C: 4, D: 58 }],
    ]);
    const page = await show(stalling, { views: 'steps' });
    expect(page.text('lead')).to.contain('stalls');
    page.one('[type=range]').focus();
    await page.press('End');
    expect(page.text('step')).to.contain('transferred').and.contain('Every sum fits.');
    expect(roundings(page)).to.eql(page.element.result.seats);
  });
});

describe('every view', () => {
  for (const views of ALL_VIEWS.split(' ')) {
    it(`${views} opens with a sentence, and admits a tie`, async () => {
      for (const election of [
        spain,
        national,
        madeUp([[3, { A: 5 }]]),
        madeUp([[3, { A: 5 }, { counted: 0 }]]),
        madeUp([[0, { A: 5 }]]),
      ]) {
        const page = await show(election, { views });
        expect(page.text('lead')).to.match(/^[A-Z\d].*\.$/);
        expect(page.part('error')).to.equal(null);
        expect(page.element.shadowRoot.innerHTML).not.to.match(/NaN|undefined|Infinity|\{\w+/);
      }
      expect((await show(tied, { views })).text('tie')).to.contain('The result is tied.');
    });
  }
});

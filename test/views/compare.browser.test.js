import { expect } from 'chai';
import { madeUp, paper, show, spain, textOf } from '../support/element.js';

const compare = (election) => show(election, { views: 'compare' });
const seatRows = (page) => page.all('.by-system tbody tr').map((row) => [...row.cells].map(textOf));

describe('compare', () => {
  it('gives the “Current” column of Table 8', async () => {
    const page = await compare({ ...spain, systems: undefined });
    const current = seatRows(page).map(([party, , seats]) => [party, Number(seats)]);
    const withSeats = (entries) => Object.fromEntries(entries.filter(([, seats]) => seats));
    expect(withSeats(current)).to.eql(withSeats(Object.entries(paper.nationalCurrentLaw)));
    expect(seatRows(page)).to.deep.include(['IU', '5.2%', '5', '18 +13']);
    expect(page.rows()).to.deep.include(['IU', '256,816', '71,338']);
    expect(page.text('lead')).to.contain('17 seats').and.contain('Largest gain: IU (+13). Largest loss: PP (−9).');
    expect(page.all('figure dd').map(textOf)).to.eql(['350', '3.87', '350', '0.68']);
    expect(page.all('[part=chart] [role=img]')[1].ariaLabel).to.contain('Biproportional: PSOE 158, PP 139, IU 18');
  });

  it('draws each system as a whole house, with what it assumed', async () => {
    const page = await compare(spain);
    expect(page.texts('system')[2]).to.contain('Mixed-member system Calculation').and.contain('Seats in all 380');
    expect(page.text('assumption')).to.contain('No constituency winners are known for 52 districts');
    const bars = page.all('[part=chart] [role=img]');
    expect(bars).to.have.length(4);
    for (const bar of bars) {
      const last = [...bar.querySelectorAll('rect[fill]')].at(-1);
      expect(parseFloat(last.getAttribute('x')) + parseFloat(last.getAttribute('width'))).to.be.closeTo(100, 0.02);
    }
  });

  it('unfolds the districts that change', async () => {
    const page = await compare({ ...spain, systems: undefined });
    await page.click(page.one('summary'));
    expect(page.one('details').open).to.equal(true);
    expect(page.all('details dt')).to.have.length(Number(textOf(page.one('summary')).match(/\d+/)));
    expect(page.all('details dl > div').map((row) => textOf(row).replaceAll(' ', ''))).to.contain('ÁlavaIU+1PSOE−1');
  });

  it('gives the actual seats a column only where they differ', async () => {
    const withActual = (actualSeats) => compare(madeUp([[3, { A: 200, B: 100 }, { actualSeats }]]));
    const other = await withActual({ A: 3 });
    expect(other.rows('thead')[0][2]).to.equal('Actual result');
    expect(seatRows(other)[0]).to.eql(['A', '66.7%', '3', '2 −1', '2 −1']);
    expect((await withActual({ A: 2, B: 1 })).text('view')).to.contain('The actual result matches “Biproportional”');
  });

  it('says why a system has no answer, and spares the other systems and views', async () => {
    const election = madeUp([[1, { A: 200, B: 100 }]], {}, { compare: { method: 'adams' } });
    const page = await show(election, { views: 'compare table' });
    expect(page.text('error')).to.contain('This view has no result.');
    expect(page.seats()).to.eql({ d1: { A: 1 } });

    const several = await compare({ ...election, systems: [{ name: 'spain', label: '<b>x</b>' }] });
    expect(several.texts('system')[1]).to.contain('<b>x</b>');
    expect(several.text('notice')).to.contain('District by district. This system has no result');
  });
});

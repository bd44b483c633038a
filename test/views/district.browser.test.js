import { expect } from 'chai';
import { clearPage, show, spain, textOf } from '../support/element.js';

afterEach(clearPage);

const ALIASES = { Teruel: ['Alcañiz', 'Villanueva'], Huesca: ['Jaca', 'Villanueva'] };
const election = { ...spain, districts: spain.districts.map((one) => ({ ...one, aliases: ALIASES[one.name] })) };

async function showDistrict(attributes) {
  const page = await show(election, { views: 'district', ...attributes });
  page.chosen = [];
  page.element.addEventListener('biprop-district', ({ detail }) => page.chosen.push(detail.district));
  return page;
}

describe('the district view', () => {
  it('opens with the largest district, and the menu chooses another', async () => {
    const page = await showDistrict();
    expect(page.text('answer')).to.match(/^Madrid 35 seats · the largest district/);
    await page.choose('place-menu', 'Teruel');
    expect(page.all('[part~=list]').map(({ dataset }) => [dataset.party, +dataset.seats])).to.eql([
      ['PSOE', page.element.result.seats[spain.districts.findIndex(({ name }) => name === 'Teruel')][0]],
      ['PP', 1],
      ['CHA', 0],
      ['IU', 0],
    ]);
    expect(page.chosen).to.eql(['Teruel']);
  });

  it('goes to a typed place on Enter, and moves the focus to the answer', async () => {
    const page = await showDistrict();
    await page.type('input', 'ALCANI');
    await page.press('Enter');
    expect([page.text('district-name'), page.one('input').value]).to.eql(['Teruel', '']);
    expect(page.focused()).to.equal(page.part('district-name'));
  });

  it('offers both places of a shared name, and does not choose between them', async () => {
    const page = await showDistrict();
    await page.type('input', 'villanueva');
    await page.press('Enter');
    expect(page.texts('place')).to.eql(['Villanueva Huesca', 'Villanueva Teruel']);
    expect(page.chosen).to.eql([]);
    await page.press('ArrowDown', 'Enter');
    expect(page.chosen).to.eql(['Teruel']);
  });

  it('takes any name in its attribute, and says where that is shared or unknown', async () => {
    expect((await showDistrict({ district: 'jaca' })).text('district-name')).to.equal('Huesca');
    expect((await showDistrict({ district: 'Villanueva' })).texts('place')).to.have.length(2);
    const unknown = await showDistrict({ district: '<b>Atlantis' });
    expect(textOf(unknown.part('view'))).to.contain('No place here is called “<b>Atlantis”.');
  });

  it('keeps what is typed when the municipalities arrive', async () => {
    const page = await show(spain, { views: 'district' });
    await page.type('input', 'jac');
    expect(page.text('view')).to.contain('Nothing matches');
    page.element.election = election;
    await page.settled();
    expect(page.texts('place')).to.eql(['Jaca Huesca']);
    expect(page.focused()).to.equal(page.one('input'));
  });
});

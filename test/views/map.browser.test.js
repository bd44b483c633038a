import { expect } from 'chai';
import { aragon, show } from '../support/element.js';

const POSITIONS = { Huesca: [2, 0], Zaragoza: [0, 1], Teruel: [1, 3] };
const placed = { ...aragon, districts: aragon.districts.map((own) => ({ ...own, position: POSITIONS[own.name] })) };

for (const [kind, election] of Object.entries({ grid: aragon, positions: placed })) {
  describe(`map, with ${kind}`, () => {
    it('has the table’s seats', async () => {
      const page = await show(election, { views: 'map table' });
      const seats = {};
      for (const { dataset } of page.all('[part~=seat]')) {
        const own = (seats[dataset.district] ??= {});
        own[dataset.party] = (own[dataset.party] ?? 0) + 1;
      }
      expect(seats).to.eql(page.seats());
    });

    it('chooses a district for the other views, by pointer and by keyboard', async () => {
      const page = await show(election, { views: 'map district' });
      await page.click(page.one('[part~=seat][data-district=Zaragoza]'));
      expect(page.text('map-answer')).to.contain('Zaragoza 7 seats');
      expect(page.text('view-district')).to.contain('Zaragoza');
      await page.press('Home');
      expect(page.text('map-answer')).to.contain('Huesca');
      await page.press('t');
      expect(page.text('map-answer')).to.contain('Teruel');
      expect(page.all('[part=map] [tabindex="0"]')).to.eql([page.focused()]);
      expect(page.all('[part=map] [aria-selected=true]')).to.eql([page.focused()]);
    });
  });
}

// From the source, and without the tests' support, which loads the whole script.
import { expect } from 'chai';
import '../../components/core.ts';

it('core has the table in English, names a missing import, and takes up views and languages as they come', async () => {
  const election = { districts: [{ name: 'N', seats: 3, votes: { A: 200, B: 100 } }] };
  const element = Object.assign(document.createElement('biprop-table'), {
    election,
    views: 'chamber table',
    lang: 'de',
  });
  const one = (selector) => element.shadowRoot.querySelector(selector);
  document.body.append(element);
  await element.updateComplete;
  expect(one('[part~=view-table] [part=view-title]').textContent).to.equal('Seats by district');
  expect(one('[part~=view-chamber] [part=error]').textContent).to.contain("import 'biprop-table/views/chamber';");

  await import('../../components/index.ts');
  await element.updateComplete;
  expect(one('[part=error]')).to.equal(null);
  expect(one('[part~=view-table] [part=view-title]').textContent).to.equal('Sitze nach Wahlkreis');
  expect(getComputedStyle(one('.chamber')).display).to.equal('grid');
});

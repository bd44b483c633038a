import { expect } from 'chai';
import { localeFor } from '../../components/messages/index.ts';
import { ALL_VIEWS, aragon, clearPage, madeUp, show, spain } from '../support/element.js';

afterEach(clearPage);

describe('the language', () => {
  for (const lang of ['en', 'de', 'es', 'fr', 'it']) {
    it(`${lang} covers the views, their numbers and the errors`, async () => {
      const { messages } = localeFor(lang);
      const page = await show(spain, { lang, views: ALL_VIEWS, editable: '' });
      expect(page.texts('view-title')).to.eql(ALL_VIEWS.split(' ').map((view) => messages[view]));
      expect(page.cell('Madrid', 'PP').textContent).to.contain((1576636).toLocaleString(lang));
      expect(page.element.shadowRoot.textContent).not.to.match(/[{}|]|undefined/);
      expect((await show(madeUp([[-1, { A: 1 }]]), { lang })).part('error').textContent).to.contain(messages.count);
      expect((await show('{', { lang })).part('error').textContent).to.contain(messages.badJson.split(' (')[0]);
    });
  }

  it('is that of the nearest lang, and follows it', async () => {
    const page = await show(aragon);
    page.element.parentElement.lang = 'de-CH';
    await page.settled();
    expect(page.text('calculation')).to.match(/61['’]500 .* gerundet 2 Sitze/);
    page.element.lang = 'es';
    await page.settled();
    expect(page.text('calculation')).to.match(/61\.500 .* = \d,\d+, redondeado a 2 escaños/);
  });

  it('is English where the tag is unknown or malformed', async () => {
    for (const lang of ['ja', 'not a tag'])
      expect((await show(aragon, { lang })).text('view-title')).to.equal('Seats by district');
  });

  it('can be added by the host, with its own plurals, for elements already shown', async () => {
    const page = await show(aragon, { lang: 'pl' });
    customElements.get('biprop-table').addLocale('pl', {
      table: 'Mandaty w okręgach',
      rounded: 'czyli {seats|# mandat|few:# mandaty|# mandatów}',
      badJson: 'Błędny JSON ({reason}).',
      count: 'Podaj liczbę całkowitą.',
    });
    await page.settled();
    expect(page.text('view-title')).to.equal('Mandaty w okręgach');
    expect(page.text('calculation')).to.contain('czyli 2 mandaty');
    expect(page.text('footer')).to.contain('Download CSV');
    expect((await show('{', { lang: 'pl' })).text('error')).to.match(/Błędny JSON \(.+\)\./);
    expect((await show(madeUp([[-1, { A: 1 }]]), { lang: 'pl' })).text('error')).to.contain('Podaj liczbę');
  });
});

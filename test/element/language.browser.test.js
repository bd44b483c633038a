import { expect } from 'chai';
import { ALL_VIEWS, aragon, clearPage, madeUp, show, spain, textOf } from '../support/element.js';

afterEach(clearPage);

// Written out, because text taken from the catalogues would agree with them whatever they said.
const EXPECTED = {
  en: { title: 'Seats by district', votes: '1,576,636', count: /whole number/, json: /not valid JSON/ },
  de: { title: 'Sitze nach Wahlkreis', votes: '1.576.636', count: /ganze Zahl/, json: /gültiges JSON/ },
  es: { title: 'Escaños por circunscripción', votes: '1.576.636', count: /número entero/, json: /JSON (no )?válido/ },
  fr: {
    title: 'Sièges par circonscription',
    votes: '1\u202f576\u202f636',
    count: /nombre entier/,
    json: /JSON (non )?val(ide|able)/,
  },
  it: { title: 'Seggi per circondario', votes: '1.576.636', count: /numero intero/, json: /JSON (non )?valido/ },
};

describe('the language', () => {
  for (const [lang, { title, votes, count, json }] of Object.entries(EXPECTED)) {
    it(`${lang} covers the views, their numbers and the errors`, async () => {
      const page = await show(spain, { lang, views: ALL_VIEWS, editable: '' });
      expect(page.texts('view-title')[1]).to.equal(title);
      expect(page.cell('Madrid', 'PP').textContent).to.contain(votes);
      expect(page.element.shadowRoot.textContent).not.to.match(/[{}|]|undefined/);
      expect((await show(madeUp([[-1, { A: 1 }]]), { lang })).text('error')).to.match(count);
      expect((await show('{', { lang })).text('error')).to.match(json);
    });
  }

  it('leaves no heading, lead or control in English', async () => {
    const textsIn = async (lang) => {
      const page = await show(spain, { lang, views: ALL_VIEWS, editable: '' });
      return [...page.texts('view-title'), ...page.texts('lead'), ...page.all('button.control').map(textOf)];
    };
    const english = await textsIn('en');
    for (const lang of ['de', 'es', 'fr', 'it']) {
      // These words are the same in some of the languages.
      const same = (await textsIn(lang)).filter((text) => english.includes(text) && !/^(Quotient|Votes)$/.test(text));
      expect(same, lang).to.eql([]);
    }
  });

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

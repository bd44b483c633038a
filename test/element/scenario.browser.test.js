import { expect } from 'chai';
import { aragon, clearPage, expectVerified, madeUp, show, spain, textOf, until } from '../support/element.js';

afterEach(clearPage);

const editable = (election, views = 'table') => show(election, { editable: '', views });
const outcome = (page) => textOf(page.one('[part=scenario] [role=status]'));

describe('a reader’s scenario', () => {
  it('needs the editable attribute', async () => {
    expect((await show(aragon)).part('scenario')).to.equal(null);
    expect((await editable(aragon, 'chamber')).part('scenario')).not.to.equal(null);
  });

  it('waits while no party is named yet', async () => {
    const page = await editable(madeUp([[3, {}, { counted: 0 }]]));
    expect([page.part('scenario'), page.part('error')]).to.eql([null, null]);
  });

  it('takes 70.000 for thousands where all votes are whole', async () => {
    const page = await editable(aragon);
    await page.click(page.cell('Huesca', 'PP'));
    await page.type('[name=votes]', '70.000');
    expect(textOf(page.cell('Huesca', 'PP').querySelector('small'))).to.equal('70,000');
  });

  it('changes the votes of the selected list, shows which seats moved, and is reset', async () => {
    const page = await editable(aragon, 'chamber table');
    const published = page.element.result;
    await page.click(page.cell('Huesca', 'PP'));
    expect(page.one('[name=votes]').value).to.equal('50493');
    await page.type('[name=votes]', '70000');
    const changed = structuredClone(aragon);
    changed.districts[0].votes.PP = 70000;
    expectVerified(changed, page.element.result);
    expect(outcome(page)).to.equal('2 seats move, in Huesca and Teruel.');
    expect(textOf(page.cell('Huesca', 'PP').querySelector('ins'))).to.equal('+1');
    expect(page.texts('scenario-label')).to.eql(Array(2).fill('Your scenario, not the real result.'));
    expect(page.focused().name).to.equal('votes');
    expect(page.element.isScenario).to.equal(true);
    expect(page.fired('biprop-result').at(-1)).to.equal(page.element.result);

    await page.click(page.one('[part=scenario] button'));
    expect(page.element.result).to.equal(published);
    expect(page.one('[name=votes]').value).to.equal('50493');
    expect(page.all('ins')).to.eql([]);
  });

  it('turns a poll into seats, by keyboard and by typing, and keeps an impossible one', async () => {
    const page = await editable(aragon, 'chamber');
    const field = (party) => `[data-share="${party}"] [type=number]`;
    const share = (name) => {
      const { parties } = page.element.result;
      return (
        (100 * parties.find((party) => party.name === name).votes) / parties.reduce((all, { votes }) => all + votes, 0)
      );
    };
    await page.type(field('PP'), '50.05');
    expect(page.one(field('PP')).value).to.equal('50.05');
    const before = Number(page.one(field('CHA')).value);
    page.one('[data-share=CHA] [type=range]').focus();
    await page.press('ArrowRight');
    expect(share('CHA')).to.be.closeTo(before + 0.1, 0.001);
    expect(share('PP')).to.be.closeTo(50.05, 0.001);

    await page.type(field('PSOE'), '60');
    expect(outcome(page)).to.contain('The shares that are set add up to');
    expect(page.one(field('PSOE')).value).to.equal('60');
    await page.click(page.one('[part=scenario] button'));
    expect(Number(page.one(field('PP')).value)).to.be.closeTo(share('PP'), 0.05);
    expect(page.element.isScenario).to.equal(false);
  });

  it('leaves the field where it is when the label appears', async () => {
    const page = await editable(aragon);
    const top = () => page.one('[name=votes]').getBoundingClientRect().top + scrollY;
    const before = top();
    await page.type('[name=votes]', '61501');
    expect(outcome(page)).to.equal('No seat moves.');
    expect(top()).to.equal(before);
  });

  it('keeps several edits, of lists chosen from the menus', async () => {
    const page = await editable(aragon);
    await page.type('[name=votes]', '1000');
    await page.choose('district', 'Teruel');
    await page.choose('party', 'CHA');
    await page.type('[name=votes]', '90000');
    const changed = structuredClone(aragon);
    changed.districts[0].votes.PSOE = 1000;
    changed.districts[1].votes.CHA = 90000;
    expectVerified(changed, page.element.result);
  });

  it('changes the method and the threshold, and the slow views catch up', async () => {
    const page = await editable(spain, 'table parties');
    await page.choose('method', 'Sainte-Laguë');
    expectVerified({ ...spain, rules: {} }, page.element.result);
    await page.type('[name=nationalPercent]', '4.5');
    expectVerified({ ...spain, rules: { threshold: { nationalPercent: 4.5 } } }, page.element.result);
    expect(outcome(page)).to.contain('CiU −11');
    await until(() => !page.one('[aria-busy]'));
    expect(page.text('view-parties')).to.contain('Missed the threshold of 4.5% overall');
  });

  it('explains an impossible edit and loses nothing', async () => {
    const page = await editable(
      madeUp([
        [2, { A: 200, B: 100 }],
        [2, { A: 100, B: 200, C: 9 }],
      ]),
    );
    await page.type('[name=votes]', '250');
    const last = page.element.result;
    await page.choose('method', 'Adams');
    expect(page.text('error')).to.contain('This change has no result').and.contain('try sainte-lague or dhondt');
    expect(page.element.result).to.equal(last);
    expect(page.fired('biprop-error').at(-1).code).to.equal('infeasible');
    expect(page.one('[name=votes]').value).to.equal('250');
    await page.choose('method', 'D’Hondt');
    expect([page.part('error'), page.element.error]).to.eql([null, null]);
    expect(page.element.result.parties.find(({ name }) => name === 'A').votes).to.equal(350);
  });

  it('takes away a party’s only list, and gives it one where it had none', async () => {
    const page = await editable(
      madeUp([
        [2, { A: 200, B: 100 }],
        [2, { A: 100, C: 200 }],
      ]),
    );
    await page.click(page.cell('d2', 'C'));
    await page.type('[name=votes]', '');
    expect(page.seats()).to.eql({ d1: { A: 1, B: 1 }, d2: { A: 2 } });
    await page.choose('district', 'd1');
    await page.type('[name=votes]', '400');
    expect(page.seats()).to.eql({ d1: { C: 2 }, d2: { A: 2 } });
  });

  it('resets a field that holds no number', async () => {
    const page = await editable(aragon);
    await page.type('[name=nationalPercent]', '-');
    expect(page.one('[name=nationalPercent]').validity.badInput).to.equal(true);
    await page.click('Reset');
    expect(page.one('[name=nationalPercent]').validity.badInput).to.equal(false);
  });

  it('refuses votes that are negative or no number', async () => {
    const page = await editable(aragon);
    for (const typed of ['-5', '1e']) {
      await page.type('[name=votes]', typed);
      expect(page.text('error'), typed).to.contain('Write a number, 0 or more');
    }
  });
});

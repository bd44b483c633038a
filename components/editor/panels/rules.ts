// Step 2: the electoral law.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { Election } from '../../election/format/format.ts';
import { adviceFor, describeRules, ruleFields, type NumberField, type RuleFields } from '../rule-fields.ts';
import { say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import {
  actions,
  button,
  checkField,
  disclosure,
  message,
  selectField,
  step,
  textField,
  type Choice,
} from './controls.ts';
import { lawField } from './law.ts';
import { lotsBox } from './lots.ts';
import { methodChoices } from './method-choices.ts';
import { officialCheck } from './official.ts';
import { partyRules } from './party-rules.ts';
import { systemList } from './systems.ts';

type ChoiceField = { [K in keyof RuleFields]: RuleFields[K] extends string ? K : never }[keyof RuleFields];

/** Asked whenever the data has changed under the user's rules. Until it is answered there is no result. */
function rulesQuestion(workspace: Workspace): TemplateResult {
  const { rules } = workspace.draft;
  const fields = ruleFields(workspace.evaluation.reading!.election, rules);
  return message(
    'warning',
    say('dataChanged'),
    html`<p>${say('youChose', { rules: describeRules(fields) })}</p>`,
    when(rules.lots?.length, () => html`<p>${say('lotsGo')}</p>`),
    actions(
      button(say('keepRules'), () => workspace.keepRules(), 'primary'),
      button(say('resetRules'), () => workspace.resetRules()),
    ),
  );
}

/** Rules that are in force although the form has no field for them. */
function unseenRules({ districts, parties = [], rules = {} }: Election): unknown {
  const found = [
    parties.some(({ seats }) => seats !== undefined) && say('fixedSeats'),
    districts.some(({ minSeats }) => minSeats) && say('minimumSeats'),
    districts.some(({ maxSeats }) => maxSeats) && say('maximumSeats'),
    rules.houseSize !== undefined && say('houseOf', { seats: rules.houseSize }),
  ].filter(Boolean);
  return when(found.length, () => html`<p class="hint">${say('alsoInForce', { rules: found.join(', ') })}</p>`);
}

function form(workspace: Workspace, read: Election): TemplateResult {
  const fields = ruleFields(read, workspace.draft.rules);
  const bound = <K extends keyof RuleFields>(name: K) => ({
    id: `rule-${name}`,
    value: fields[name],
    set: (value: RuleFields[K]) => workspace.changeRules({ [name]: value }),
  });
  const select = (name: ChoiceField, label: string, choices: Choice[]) =>
    selectField({ ...bound(name), label }, choices);
  const number = (name: NumberField): TemplateResult =>
    textField({
      ...bound(name),
      label: say(name),
      advice: adviceFor(name, fields[name]),
      placeholder: name === 'firstDivisor' ? '1' : say('none'),
      unit: name.endsWith('Percent') ? '%' : undefined,
      inputmode: name.endsWith('Seats') ? 'numeric' : 'decimal',
    });
  const totalMethod = (name: 'superMethod' | 'compareMethod'): TemplateResult =>
    select(name, say(name), [['', say('sameMethod')], ...methodChoices(fields[name], 'hare')]);
  // Only Sainte-Laguë has a first divisor.
  const setMethod = (method: string): void => workspace.changeRules({ method, firstDivisor: '' });
  const isWeighted = fields.weighting !== 'none';
  const hasFractions = read.districts.some(({ votes = {} }) => Object.values(votes).some((count) => count! % 1));
  const sharesHouse = read.districts.some(({ seats }) => seats === undefined);

  return html`${lawField(workspace, fields)}
    <div class="pairs">
      ${selectField({ ...bound('method'), label: say('method'), set: setMethod }, methodChoices(fields.method))}
      ${select('weighting', say('weighting'), [
        ['none', say('oneVote')],
        ['voters', say('votePerSeat')],
        ['voters-rounded', say('votePerSeatRounded')],
      ])}
      ${number('nationalPercent')} ${number('districtPercent')}
      ${when(fields.nationalPercent && fields.districtPercent, () =>
        select('require', say('require'), [
          ['any', say('eitherThreshold')],
          ['all', say('bothThresholds')],
        ]),
      )}
      ${when(fields.nationalPercent && isWeighted, () =>
        select('nationalBasis', say('nationalBasis'), [
          ['weighted', say('voters')],
          ['votes', say('votes')],
        ]),
      )}
      ${when(sharesHouse, () => [select('districtMethod', say('districtMethod'), methodChoices(fields.districtMethod, 'hare')), number('baseSeats')])}
    </div>
    ${when(isWeighted && hasFractions, () =>
      message('warning', say('hasDecimals'), html`<p>${say('hasDecimalsHint')}</p>`),
    )}
    ${checkField({ ...bound('districtWinner'), label: say('districtWinner') })} ${unseenRules(read)}
    ${lotsBox(workspace, fields.lots)}
    <div id="official" class="live" role="status">${when(workspace.evaluation.report, officialCheck)}</div>
    ${disclosure(
      'more-rules',
      say('moreRules'),
      html`<div class="pairs">
          ${totalMethod('superMethod')} ${number('bonusSeats')}
          ${when(fields.method === 'sainte-lague' || fields.firstDivisor, () => number('firstDivisor'))}
        </div>
        ${checkField({ ...bound('passOnSurplus'), label: say('passOnSurplus') })} ${partyRules(workspace, fields)}`,
    )}
    ${disclosure(
      'systems',
      say('otherSystems'),
      html`${systemList(workspace, read)}
        <div class="pairs">${totalMethod('compareMethod')} ${number('comparePercent')}</div>`,
    )}`;
}

export function rulesStep(workspace: Workspace): TemplateResult {
  const { reading, rulesInDoubt } = workspace.evaluation;
  const content = reading && (rulesInDoubt ? rulesQuestion(workspace) : form(workspace, reading.election));
  return step('rules', say('rules'), content, say('rulesWaiting'));
}

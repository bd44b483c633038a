// Step 2: the electoral law.
import { html, type TemplateResult } from 'lit';
import { METHOD_LABELS } from '../../election/format/method-names.ts';
import type { Election } from '../../election/format/format.ts';
import { METHODS } from '../../solver/methods.ts';
import { when } from '../../views/shared/pieces.ts';
import { CANTON_PRESETS, GENERAL_PRESETS, presetInForce, presetNamed, type Preset } from '../presets.ts';
import {
  adviceFor,
  describeRules,
  NUMBER_FIELDS,
  ruleFields,
  type NumberField,
  type RuleFields,
} from '../rule-fields.ts';
import type { Workspace } from '../workspace.ts';
import {
  actions,
  button,
  checkField,
  disclosure,
  message,
  options,
  selectField,
  step,
  textField,
  type Choice,
} from './controls.ts';
import { lotsBox } from './lots.ts';
import { officialCheck } from './official.ts';

const DIVISOR_METHODS = METHODS.map((method): Choice => [method, METHOD_LABELS[method]]);
const ALL_METHODS: Choice[] = [...DIVISOR_METHODS, ['hare', 'Hare (largest remainders)']];
const WEIGHTINGS: Choice[] = [
  ['none', 'One vote'],
  ['voters', 'One vote per seat'],
  ['voters-rounded', 'One per seat, rounded'],
];

/** Asked whenever the data has changed under the user's rules. Until it is answered there is no result. */
function rulesQuestion(workspace: Workspace): TemplateResult {
  const { rules } = workspace.draft;
  const fields = ruleFields(workspace.outcome.reading!.election, rules);
  return message(
    'warning',
    'The data has changed. Do your rules still apply?',
    html`<p>You chose: ${describeRules(fields)}.</p>`,
    when(rules.lots?.length, () => html`<p>The lots were drawn for the earlier votes, and go either way.</p>`),
    actions(
      button('Keep my rules', () => workspace.keepRules(), 'primary'),
      button('Reset the rules', () => workspace.resetRules()),
    ),
  );
}

function presetField(workspace: Workspace, read: Election, fields: RuleFields): TemplateResult {
  const { draft } = workspace;
  const preset = presetInForce(draft.preset, fields);
  const isChanged = JSON.stringify({ ...fields, lots: 0 }) !== JSON.stringify({ ...ruleFields(read), lots: 0 });
  const value = preset?.id ?? (isChanged ? 'own' : '');
  const set = (id: string): void => {
    if (id) workspace.changeRules(presetNamed(id)?.law ?? {}, { preset: id });
    else workspace.resetRules();
  };
  const choices = (presets: Preset[]): Choice[] => presets.map(({ id, label }) => [id, label]);
  const hasOwn = Object.keys(read.rules ?? {}).some((rule) => rule !== 'houseSize');
  const unchosen = value || hasOwn ? undefined : 'The data states no rules. Choose those of this election.';
  return selectField(
    { id: 'preset', label: 'Electoral law', value, set, hint: preset?.caveat ?? unchosen },
    [['', hasOwn ? 'As in the data' : 'Not chosen'], ...(value === 'own' ? [['own', 'Your own rules'] as const] : [])],
    html`<optgroup label="General">${options(choices(GENERAL_PRESETS), value)}</optgroup>
      <optgroup label="Swiss cantons">${options(choices(CANTON_PRESETS), value)}</optgroup>`,
  );
}

/** Rules that are in force although the form has no field for them. */
function unseenRules({ districts, parties = [], rules = {} }: Election): unknown {
  const found = [
    parties.some(({ seats }) => seats !== undefined) && 'fixed seats for some parties',
    districts.some(({ minSeats }) => minSeats) && 'minimum seats for some lists',
    districts.some(({ maxSeats }) => maxSeats) && 'maximum seats for some lists',
    rules.houseSize !== undefined && `a house of ${rules.houseSize} seats`,
  ].filter(Boolean);
  return when(found.length, () => html`<p class="hint">Also in force: ${found.join(', ')}.</p>`);
}

function form(workspace: Workspace, read: Election): TemplateResult {
  const fields = ruleFields(read, workspace.draft.rules);
  const bound = <K extends keyof RuleFields>(name: K) => ({
    id: `rule-${name}`,
    value: fields[name],
    set: (value: RuleFields[K]) => workspace.changeRules({ [name]: value }),
  });
  const select = (name: Exclude<keyof RuleFields, 'lots' | 'districtWinner'>, label: string, choices: Choice[]) =>
    selectField({ ...bound(name), label }, choices);
  const number = (name: NumberField): TemplateResult =>
    textField({
      ...bound(name),
      label: NUMBER_FIELDS[name].label,
      advice: adviceFor(name, fields[name]),
      placeholder: 'None',
      ...(name.endsWith('Percent') ? { inputmode: 'decimal', unit: '%' } : { inputmode: 'numeric' }),
    });
  const isWeighted = fields.weighting !== 'none';
  const hasFractions = read.districts.some(({ votes = {} }) => Object.values(votes).some((count) => count! % 1));
  const sharesHouse = read.districts.some(({ seats }) => seats === undefined);

  return html`${presetField(workspace, read, fields)}
    <div class="pairs">
      ${select('method', 'Method', DIVISOR_METHODS)} ${select('weighting', 'Each voter has', WEIGHTINGS)}
      ${number('nationalPercent')} ${number('districtPercent')}
      ${when(fields.nationalPercent && fields.districtPercent, () =>
        select('require', 'A party must reach', [
          ['any', 'Either threshold'],
          ['all', 'Both thresholds'],
        ]),
      )}
      ${when(fields.nationalPercent && isWeighted, () =>
        select('nationalBasis', 'Overall share counts', [
          ['weighted', 'Voters'],
          ['votes', 'Votes'],
        ]),
      )}
      ${when(sharesHouse, () => [select('districtMethod', 'District seats by', ALL_METHODS), number('baseSeats')])}
    </div>
    ${when(isWeighted && hasFractions, () =>
      message(
        'warning',
        'These votes have decimals',
        html`<p>If they are voter numbers already, choose “One vote”, or they are divided by the seats twice.</p>`,
      ),
    )}
    ${checkField({ ...bound('districtWinner'), label: 'Guarantee each district’s winner a seat' })} ${unseenRules(read)}
    ${lotsBox(workspace, fields.lots)}
    <div id="official" class="live" role="status">${officialCheck(workspace.outcome)}</div>
    ${disclosure(
      'more-rules',
      'More rules',
      html`<div class="pairs">
          ${select('superMethod', 'Party seats by', [['', 'The same method'], ...ALL_METHODS])} ${number('bonusSeats')}
          ${select('compareMethod', 'System to compare with', [['', 'The same method'], ...ALL_METHODS])}
          ${number('comparePercent')}
        </div>
        <p class="hint">The Comparison view allocates each district on its own under that system.</p>`,
    )}`;
}

export function rulesStep(workspace: Workspace): TemplateResult {
  const { reading, rulesInDoubt } = workspace.outcome;
  const content = reading && (rulesInDoubt ? rulesQuestion(workspace) : form(workspace, reading.election));
  return step('rules', 'Rules', content, 'Method, thresholds, or the law of a Swiss canton.');
}

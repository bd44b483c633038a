// The choice of a law, and what has to be said about it.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { LAW_IDS, lawNamed, LAWS, type Law } from '../../election/rules/laws.ts';
import { editor as english } from '../../messages/en.ts';
import { fill } from '../../messages/fill.ts';
import { fieldsOfLaw, hasOwnLaw, lawInForce, lawOf } from '../law-fields.ts';
import { changesLaw, type RuleFields } from '../rule-fields.ts';
import { locale, say, type Word } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, disclosure, message, options, paragraphs, selectField, type Choice } from './controls.ts';

/** A law's own label serves where it needs no translation, or has none yet. */
export const lawLabel = (id: string): string =>
  `law-${id}` in english ? say(`law-${id}` as Word) : lawNamed(id)!.label;

/** Stands wherever seats would leave the page under a law that nobody chose. */
export const noLawNotice = (consequence: string): TemplateResult =>
  message(
    'warning',
    say('noLaw'),
    html`<p>${consequence}</p>`,
    actions(button(say('chooseLaw'), () => document.getElementById('preset')!.focus(), 'link')),
  );

/** The table of laws is in English, so other languages get the gist first. */
function standing({ evidence, source, caveat }: Law): unknown {
  if (evidence === 'general') return undefined;
  const isSourceNamed = caveat?.toLowerCase().includes(source.toLowerCase());
  const details = html`<p class="hint" lang="en">
    ${caveat} ${when(!isSourceNamed, () => fill(english.lawSource, { source }))}
  </p>`;
  if (locale.lang.startsWith('en')) return details;
  return [html`<p class="hint">${say(`evidence-${evidence}`)}</p>`, disclosure('law', say('lawDetails'), details)];
}

export function lawField(workspace: Workspace, fields: RuleFields): TemplateResult {
  const { draft, evaluation } = workspace;
  const reading = evaluation.reading!;
  const isChanged = changesLaw(draft.rules);
  const law = lawInForce(isChanged ? draft.preset : reading.election.rules?.law, fields);
  const value = isChanged ? (law ?? 'own') : '';
  const set = (id: string): void => {
    if (id === 'own') workspace.changeRules(lawOf(fields));
    else if (id) workspace.changeRules(fieldsOfLaw(id), id);
    else workspace.resetRules();
  };
  const group = (label: Word, isGeneral: boolean): TemplateResult => {
    const ids = LAW_IDS.filter((id) => (LAWS[id].evidence === 'general') === isGeneral);
    const choices = ids.map((id): Choice => [id, lawLabel(id)]).sort(([, a], [, b]) => a.localeCompare(b, locale.lang));
    return html`<optgroup label=${say(label)}>${options(choices, value)}</optgroup>`;
  };
  const inData = law && !isChanged ? `${say('asInData')}: ${lawLabel(law)}` : say('asInData');
  return html`${selectField(
    { id: 'preset', label: say('law'), value, set, hint: evaluation.lawChosen ? undefined : say('noLawHint') },
    [
      ['', hasOwnLaw(reading) ? inData : say('notChosen')],
      ['own', say('ownRules')],
    ],
    [group('generalLaws', true), group('swissLaws', false)],
  )}
  ${when(lawNamed(law), standing)}`;
}

/** Tells the owner of a draft that `parseDraft` has corrected, until they answer. */
export function correctionNotice(workspace: Workspace): unknown {
  const { correctionMoves } = workspace.evaluation;
  if (!workspace.draft.lawCorrected) return undefined;
  const effect = correctionMoves === undefined ? [] : [say(correctionMoves ? 'correctedMoves' : 'correctedSame')];
  const accept = (): void => workspace.change({ lawCorrected: undefined });
  return message(
    'warning',
    say('corrected'),
    paragraphs([say('correctedHow'), ...effect]),
    actions(
      button(say('understood'), accept),
      button(say('keepVoterNumbers'), () => workspace.changeRules({ nationalBasis: 'weighted' }), 'link'),
    ),
  );
}

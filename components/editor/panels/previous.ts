// The previous election's file, and what did not match.
import { html } from 'lit';
import { when } from 'lit/directives/when.js';
import { describeProblem, type Problem } from '../../election/problem.ts';
import { ReadError } from '../../readers/index.ts';
import type { Draft } from '../draft.ts';
import { linesOf } from '../evaluate.ts';
import type { Previous } from '../previous-election.ts';
import { settingsOf, storedSettings } from '../stored-settings.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { message, paragraphs, textField } from './controls.ts';
import { matchesMade, matchForm, namesIn } from './matching.ts';
import { doubtList, remedyControls, settingsInForce, type Reader } from './remedies.ts';
import { secondFileBox } from './second-file.ts';

/** Where the usual words name a field of the format, these point to the form. */
function sentenceOf(warning: Problem, { seatless }: Previous): string {
  const names = namesIn([warning], warning.key);
  if (warning.key === 'partiesGone') return say('goneParties', { names });
  if (warning.key === 'districtsNew') return say('newDistricts', { names });
  if (warning.key === 'districtsGone') return say('goneDistricts', { names });
  if (warning.key === 'previousSeatsUnknown' && seatless) return say('previousVotesOnly');
  return describeProblem(warning, locale.messages, locale.lang);
}

function findings(workspace: Workspace, previous: Previous, reader: Reader): unknown {
  const { error, reading, warnings } = previous;
  if (error) {
    const remedies = error instanceof ReadError ? error.remedies : [];
    return message(
      'warning',
      say('previousUnread'),
      paragraphs(linesOf(error)),
      remedyControls(reader, remedies, 'then'),
    );
  }
  if (!warnings) return undefined;
  const sentences = warnings.map((warning) => ({ reason: sentenceOf(warning, previous), remedies: [] }));
  const doubts = [...(reading?.doubts ?? []), ...sentences];
  const form = (kind: 'parties' | 'districts', label: string): unknown =>
    matchForm(workspace, kind, `former-${kind}`, { label, names: namesIn(warnings, `${kind}Gone`) }, say('isToday'));
  return [
    doubts.length ? doubtList(reader, doubts, 'then') : message('good', say('allMatched')),
    form('parties', say('partyThen')),
    form('districts', say('districtThen')),
  ];
}

function chosen(workspace: Workspace, own: NonNullable<Draft['previous']>): unknown {
  const { previous, election } = workspace.evaluation;
  const change = (fields: Partial<typeof own>): void => workspace.change({ previous: { ...own, ...fields } });
  const reader: Reader = {
    settings: settingsOf(own.settings),
    set: (settings) => change({ settings: storedSettings(settings) }),
  };
  return html`${when(previous, (previous) => findings(workspace, previous, reader))} ${settingsInForce(reader)}
  ${matchesMade(workspace, 'parties', 'districts')}
  ${textField({
    id: 'previous-label',
    label: say('previousLabel'),
    value: own.label ?? '',
    set: (label) => change({ label }),
    placeholder: election?.previous?.label ?? locale.t('previousElection'),
  })}`;
}

export function previousBox(workspace: Workspace): unknown {
  const { previous } = workspace.draft;
  return secondFileBox(workspace, 'previous', {
    title: say('previousElection'),
    hint: say('previousHint'),
    file: previous?.file,
    content: () => chosen(workspace, previous!),
  });
}

// The choices that only some elections have: what changes refer to, where to open, and whether to project.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { Tally } from '../../election/format/tally.ts';
import { isIncomplete } from '../../report/raw-count.ts';
import { systemLabel } from '../../report/system-words.ts';
import { referencesOf, shownViews } from '../embed-options.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { checkField, selectField, type Choice } from './controls.ts';

function referenceLabel(tally: Tally, name: string): string {
  if (name === 'previous') return tally.previous?.label || locale.t('previousElection');
  if (name === 'none') return say('noChanges');
  if (name === 'actual' || name === 'compare') return locale.t(name === 'actual' ? name : 'separate');
  return systemLabel(
    tally.systems!.find((system) => system.name === name)!,
    locale,
  );
}

export function emphasis(workspace: Workspace, tally: Tally): TemplateResult {
  const { embed, live } = workspace.draft;
  const references = referencesOf(tally);
  const districts = tally.districts.map(({ name }): Choice => [name, name]);
  return html`${selectField(
    {
      id: 'against',
      label: say('against'),
      value: embed.against ?? references[0],
      set: (name) => workspace.changeEmbed({ against: name === references[0] ? undefined : name }),
    },
    references.map((name) => [name, referenceLabel(tally, name)]),
  )}
  ${when(shownViews(embed).includes('district'), () =>
    selectField(
      {
        id: 'district',
        label: say('opensWith'),
        value: embed.district ?? '',
        set: (district) => workspace.changeEmbed({ district: district || undefined }),
      },
      [['', say('automatic')], ...districts],
    ),
  )}
  ${when(isIncomplete(tally) || live, () =>
    checkField({
      id: 'raw-count',
      label: say('rawCount'),
      hint: say('rawCountHint'),
      value: !!embed.rawCount,
      set: (rawCount) => workspace.changeEmbed({ rawCount }),
    }),
  )}`;
}

// The rules that name parties: exemptions from the threshold, and alliances.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { RuleFields } from '../rule-fields.ts';
import { say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { namesField } from './controls.ts';

export function partyRules(workspace: Workspace, { exempt, alliances, ...fields }: RuleFields): TemplateResult {
  const names = workspace.evaluation.parties ?? [];
  const unallied = names.filter((name) => !alliances.flat().includes(name));
  const alliance = (allies: string[], at: number): TemplateResult =>
    namesField(
      {
        id: `rule-alliance-${at}`,
        label: say('alliance', { number: at + 1 }),
        value: allies,
        set: (changed) =>
          workspace.changeRules({ alliances: alliances.toSpliced(at, 1, changed).filter(({ length }) => length) }),
        hint: at ? undefined : say('alliancesHint'),
      },
      unallied,
    );
  const hasRoomForMore = unallied.length > 1 && alliances.every(({ length }) => length > 1);
  return html`${when(fields.nationalPercent || fields.districtPercent || exempt.length, () =>
    namesField(
      { id: 'rule-exempt', label: say('exempt'), value: exempt, set: (exempt) => workspace.changeRules({ exempt }) },
      names,
    ),
  )}
  ${(hasRoomForMore ? [...alliances, []] : alliances).map(alliance)}`;
}

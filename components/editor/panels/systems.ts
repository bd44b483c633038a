// The systems that the comparison shows.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { SYSTEMS } from '../../analysis/systems/table.ts';
import type { Election } from '../../election/format/format.ts';
import { SYSTEM_NAMES, type SystemName } from '../../election/format/systems.ts';
import { systemLabel } from '../../report/system-words.ts';
import { showing } from '../embed-options.ts';
import {
  settingsOfSystem,
  systemAdvice,
  systemFields,
  type SystemFields,
  type SystemNumber,
} from '../system-fields.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, checkField, disclosure, selectField, textField, type Choice } from './controls.ts';
import { methodChoices } from './method-choices.ts';

function variations(system: SystemFields, id: string, set: (change: Partial<SystemFields>) => void): TemplateResult {
  const settings = settingsOfSystem(system);
  const law: Record<string, unknown> = SYSTEMS[system.name as SystemName]?.law ?? {};
  const text = (field: SystemNumber | 'label' | 'method') => ({
    id: `${id}-${field}`,
    value: system[field] ?? '',
    set: (value: string) => set({ [field]: value }),
  });
  const number = (field: SystemNumber, label: string, unit?: string): unknown =>
    when(settings.includes(field), () =>
      textField({
        ...text(field),
        label,
        unit,
        inputmode: 'decimal',
        placeholder: field in law ? locale.number(law[field] as number) : say('automatic'),
        advice: systemAdvice(system, field),
      }),
    );
  const method = system.method || String(law.method);
  return html`<div class="pairs">
      ${number('thresholdPercent', say('system-thresholdPercent'), '%')}
      ${number('levellingSeats', say(system.name === 'norway' ? 'levellingPerDistrict' : 'system-levellingSeats'))}
      ${number('firstDivisor', say('firstDivisor'))}
      ${when(settings.includes('method'), () =>
        selectField({ ...text('method'), label: say('method'), value: method }, methodChoices(method, 'hare')),
      )}
      ${textField({ ...text('label'), label: say('system-label'), placeholder: say('automatic') })}
    </div>
    ${when(settings.includes('alliances'), () =>
      checkField({
        id: `${id}-alliances`,
        label: say('system-alliances'),
        value: system.alliances ?? !!law.alliances,
        set: (alliances) => set({ alliances }),
      }),
    )}`;
}

export function systemList(workspace: Workspace, read: Election): TemplateResult {
  const { draft, evaluation } = workspace;
  const systems = systemFields(read, draft);
  const add = (name: string): void => {
    if (name) workspace.change({ systems: [...systems, { name }], embed: showing(draft.embed, 'compare') });
  };
  const row = (system: SystemFields, at: number): TemplateResult => {
    const spec = evaluation.tally?.systems?.[at] ?? { name: system.name as SystemName };
    const label = SYSTEM_NAMES.includes(spec.name) ? systemLabel(spec, locale) : spec.name;
    const set = (change: Partial<SystemFields>): void =>
      workspace.change({ systems: systems.with(at, { ...system, ...change }) });
    const remove = (): void => workspace.change({ systems: systems.toSpliced(at, 1) });
    return html`<div class="box">
      ${disclosure(`system-${at}`, label, [
        variations(system, `system-${at}`, set),
        actions(button(say('remove'), remove, 'link')),
      ])}
    </div>`;
  };
  const choices = SYSTEM_NAMES.map((name): Choice => [name, systemLabel({ name }, locale)]);
  return html`${systems.map(row)}
  ${selectField({ id: 'add-system', label: say('systemToAdd'), value: '', set: add, hint: say('systemsHint') }, [
    ['', say('addSystem')],
    ...choices,
  ])}`;
}

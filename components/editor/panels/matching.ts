// Says that one name stands for another: within the data, or between it and a second file.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { Problem } from '../../election/problem.ts';
import { say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { chips } from './controls.ts';

interface Side {
  label: string;
  names: readonly string[];
}

interface Pairing {
  id: string;
  from: Side;
  /** An open side also takes a name that is not among its own. */
  to: Side & { isOpen?: boolean };
  action: string;
  pair: (from: string, to: string) => void;
}

const menu = (id: string, names: readonly string[]): TemplateResult =>
  html`<select id=${id} name=${id} required>
    <option value="">${say('choose')}</option>
    ${names.map((name) => html`<option value=${name}>${name}</option>`)}
  </select>`;

const openMenu = (id: string, names: readonly string[]): TemplateResult =>
  html`<input id=${id} name=${id} list="${id}-names" required autocomplete="off" spellcheck="false" />
    <datalist id="${id}-names">${names.map((name) => html`<option value=${name}></option>`)}</datalist>`;

export function pairingForm({ id, from, to, action, pair }: Pairing): TemplateResult {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const [one, other] = [...new FormData(form).values()].map((value) => String(value).trim());
    form.reset();
    if (other && one !== other) pair(one, other);
  };
  return html`<form id=${id} class="pairs" @submit=${submit}>
    <div class="field"><label for="${id}-from">${from.label}</label>${menu(`${id}-from`, from.names)}</div>
    <div class="field">
      <label for="${id}-to">${to.label}</label>${(to.isOpen ? openMenu : menu)(`${id}-to`, to.names)}
    </div>
    <button>${action}</button>
  </form>`;
}

/** The names that a warning of that kind lists. */
export const namesIn = (warnings: Problem[], wanted: Problem['key']): readonly string[] =>
  (warnings.find(({ key }) => key === wanted)?.params?.names ?? []) as string[];

const OTHER_NAMES = { parties: 'formerly', districts: 'aliases' } as const;

type Kind = keyof typeof OTHER_NAMES;

/** The other names that the user has given, as `[other name, today's name]`. */
const matchesOf = ({ draft }: Workspace, kind: Kind): [string, string][] =>
  (draft[kind] ?? []).flatMap((item) =>
    ((item[OTHER_NAMES[kind]] ?? []) as string[]).map((other): [string, string] => [other, item.name]),
  );

function setMatches(workspace: Workspace, kind: Kind, name: string, matches: [string, string][]): void {
  const others = matches.flatMap(([other, own]) => (own === name ? other : []));
  workspace.changeNamed(kind, name, { [OTHER_NAMES[kind]]: others });
}

/** Matches the names that only a second file has with today's. */
export function matchForm(workspace: Workspace, kind: Kind, id: string, from: Side, toLabel: string): unknown {
  const names = workspace.evaluation.tally?.[kind].map(({ name }) => name) ?? [];
  const pair = (other: string, name: string): void =>
    setMatches(workspace, kind, name, [...matchesOf(workspace, kind), [other, name]]);
  return when(from.names.length, () =>
    pairingForm({ id, from, to: { label: toLabel, names }, action: say('match'), pair }),
  );
}

export const matchesMade = (workspace: Workspace, ...kinds: Kind[]): unknown =>
  chips(
    say('matched'),
    kinds.flatMap((kind) =>
      matchesOf(workspace, kind).map(([other, name], at, all) => ({
        what: `${other} → ${name}`,
        undo: () => setMatches(workspace, kind, name, all.toSpliced(at, 1)),
      })),
    ),
  );

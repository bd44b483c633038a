// The roles that the user has stated. They outrank all evidence.
import { folded } from '../../names.ts';
import { quoted, ReadError } from '../../read-error.ts';
import { noteUse, type Findings, type ReadSettings } from '../../reading.ts';
import { sidesOf, type SettingName } from '../../settings.ts';
import { STATED_ROLES } from '../../sheet-roles.ts';
import { addressOf, type Line } from '../roles.ts';

interface Statement {
  option: SettingName;
  value: string;
  role: Line['role'];
}

const ROLES: Record<keyof typeof STATED_ROLES, Line['role']> = {
  otherVotes: 'others',
  invalid: 'void',
  total: 'total',
  population: 'population',
  counted: 'counted',
};

function roleStatement(value: string): [string, Statement] {
  const [name, word] = sidesOf(value);
  const known = Object.entries(STATED_ROLES).find(([key, own]) => word === own || word === key);
  if (known) return [name, { option: 'role', value, role: ROLES[known[0] as keyof typeof ROLES] }];
  const words = Object.values(STATED_ROLES).join(', ');
  throw new ReadError(`${quoted(value)} gives no role. Write a name, “=”, and one of: ${words}.`, { isDeadEnd: true });
}

/** By the folded name or address that each is about. */
export function statementsOf({ keep = [], role = [], ignore = [] }: ReadSettings): Map<string, Statement> {
  const all: [string, Statement][] = [
    ...keep.map((value): [string, Statement] => [value, { option: 'keep', value, role: 'name' }]),
    ...role.map(roleStatement),
    ...ignore.map((value): [string, Statement] => [value, { option: 'ignore', value, role: 'ignored' }]),
  ];
  return new Map(all.map(([name, statement]) => [folded(name), statement]));
}

/** Applies what the settings say of these lines: by address, by name, or by a letter that is nobody's name. */
export function state(
  lines: Pick<Line, 'name' | 'role' | 'evidence' | 'spot' | 'isColumn'>[],
  settings: ReadSettings,
  findings: Findings,
): void {
  const statements = statementsOf(settings);
  if (!statements.size) return;
  const names = new Set(lines.map(({ name }) => folded(name)));
  for (const line of lines) {
    const address = folded(addressOf(line));
    const letter = line.isColumn && address.replace('column ', '');
    const byLetter = letter && !names.has(letter) ? statements.get(letter) : undefined;
    // Columns and rows that are ignored by their address have been taken out of the table already.
    const found =
      statements.get(address) ??
      statements.get(folded(line.name)) ??
      (byLetter?.role === 'ignored' ? undefined : byLetter);
    if (!found) continue;
    Object.assign(line, { role: found.role, evidence: 'stated' });
    noteUse(findings, found.option, found.value);
  }
}

import { analyze } from 'eslint-scope';
import { syntaxOf } from './syntax.ts';

export interface Variable {
  name: string;
  declaredAt: number;
  /** Where its name stands in the code, in order. */
  places: number[];
  /** The variables that it would hide, or be hidden by, if they had its name. */
  rivals: Set<Variable>;
}

/** The variables that a script declares. It must write `{a: a}` in full, or a place would also name a property. */
export function variablesOf(code: string): Variable[] {
  const { scopes } = analyze(syntaxOf(code) as never, { ecmaVersion: 2022, sourceType: 'module' });
  // A class declares its name in two scopes, with one identifier.
  const declared = new Map<unknown, Variable>();
  const found = scopes.flatMap((scope) => scope.variables.filter(({ identifiers }) => identifiers.length));
  for (const { name, identifiers, references } of found) {
    const variable = declared.get(identifiers[0]) ?? {
      name,
      declaredAt: identifiers[0].range![0],
      places: [],
      rivals: new Set(),
    };
    const places = [...identifiers, ...references.map(({ identifier }) => identifier)].map(({ range }) => range![0]);
    variable.places = [...new Set([...variable.places, ...places])].sort((a, b) => a - b);
    declared.set(identifiers[0], variable);
  }
  for (const { identifiers, references, scope } of found) {
    const variable = declared.get(identifiers[0])!;
    const passed = new Set([scope]);
    for (const { from } of references)
      for (let inner = from; !passed.has(inner); inner = inner.upper!) passed.add(inner);
    for (const other of [...passed].flatMap((inner) => inner.variables)) {
      const rival = declared.get(other.identifiers[0]);
      if (!rival || rival === variable) continue;
      variable.rivals.add(rival);
      rival.rivals.add(variable);
    }
  }
  return [...declared.values()];
}

const isFlat = (value: unknown): boolean => typeof value !== 'object' || value === null;

function oneLine(value: unknown): string {
  if (isFlat(value)) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  return `{${fieldsOf(value as object, oneLine).join(', ')}}`;
}

const fieldsOf = (value: object, write: (field: unknown) => string): string[] =>
  Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => `${JSON.stringify(name)}: ${write(field)}`);

const holdsRows = (value: unknown): boolean =>
  !isFlat(value) && (Array.isArray(value) ? !value.every(isFlat) : Object.values(value as object).some(holdsRows));

function spread(value: unknown, indent: string): string {
  if (indent && !holdsRows(value)) return oneLine(value);
  const inner = indent + '  ';
  const lines = Array.isArray(value) ? value.map(oneLine) : fieldsOf(value as object, (field) => spread(field, inner));
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}\n${lines.map((line) => inner + line).join(',\n')}\n${indent}${close}`;
}

/** JSON with a line for each district, party or row of seats, so that a person can read and edit it. */
export const jsonText = (value: object): string =>
  // JSON allows these control codes in a text, but a terminal would obey them.
  spread(value, '').replace(/[\u007f-\u009f]/g, (code) => `\\u00${code.charCodeAt(0).toString(16)}`) + '\n';

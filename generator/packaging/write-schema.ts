// Writes dist/schema.json from the definition of the format, with the comments on its fields as descriptions.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import type { GenericSchema } from 'valibot';
import { PATH_DATA } from '../../components/election/format/district.ts';
import { electionFormat } from '../../components/election/format/format.ts';
import type { Kind } from '../../components/election/format/kinds.ts';
import { LIMITS } from '../../components/election/format/limits.ts';
import type { ProblemKey } from '../../components/election/problem.ts';

const FOLDER = new URL('../../components/election/format/', import.meta.url);

/** The simple kinds of value, in JSON Schema's words. */
const SIMPLE: Partial<Record<ProblemKey, JsonSchema>> = {
  text: { type: 'string' },
  name: { type: 'string', pattern: '\\S' },
  boolean: { type: 'boolean' },
  count: { type: 'integer', minimum: 0 },
  amount: { type: 'number', minimum: 0 },
  percent: { type: 'number', minimum: 0, maximum: 100 },
  date: { type: 'string', pattern: '^\\d{4}(-\\d\\d(-\\d\\d([T ].+)?)?)?$' },
  version: { const: 1 },
  position: { type: 'array', items: { type: 'number' }, minItems: 2, maxItems: 2 },
  outline: { type: 'string', pattern: PATH_DATA.source },
};

/** For each exported object of the format, the comments on its fields. As comments they weigh on no script. */
const descriptions = new Map<unknown, [field: string, text: string][]>();
for (const file of readdirSync(FOLDER)) {
  const source = readFileSync(new URL(file, FOLDER), 'utf8');
  for (const [, name, body] of source.matchAll(/^export const (\w+) = fields\((.*?)^\}?\);/gms)) {
    const comments = [...body.matchAll(/\/\*\*(.*?)\*\/\s*(\w+)/gs)];
    descriptions.set(
      (await import(new URL(file, FOLDER).href))[name],
      comments.map(([, text, field]) => [field, text.replace(/\s*\n\s*\*?\s*/g, ' ').trim()]),
    );
  }
}

/** Unknown fields are an error only inside `rules`, where the schema is `closed`. */
function convert(schema: GenericSchema, closed: boolean): JsonSchema {
  const converted = toJsonSchema(schema, {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }) => ownKind(valibotSchema as Kind, closed),
  });
  delete converted.$schema;
  return converted;
}

/** The kinds that the converter cannot see into. */
function ownKind(kind: Kind, closed: boolean): JsonSchema | undefined {
  const { type, message, options, item, choices, jsonSchema } = kind;
  if (type === 'custom' && message !== 'fields') {
    if (item) return { type: 'object', additionalProperties: { anyOf: [convert(item, closed), { type: 'null' }] } };
    const simple = jsonSchema ?? (choices ? { enum: [...choices] } : SIMPLE[message]);
    if (!simple) throw new Error(`Give the kind “${message}” a jsonSchema.`);
    return { ...simple };
  }
  if (!options) return;
  if (options.length > 1) return { anyOf: options.map((option) => convert(option, closed)) };
  closed ||= kind === electionFormat.fields.rules;
  const object = convert(options[0], closed);
  for (const [field, description] of descriptions.get(kind) ?? []) {
    const own = object.properties![field];
    if (own) object.properties![field] = { description, ...(own as JsonSchema) };
  }
  return closed ? { ...object, additionalProperties: false } : object;
}

const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'An election for biprop-table',
  ...convert(electionFormat, false),
};
Object.assign(schema.properties!.districts, { minItems: 1, maxItems: LIMITS.districts });
Object.assign(schema.properties!.parties, { maxItems: LIMITS.parties });

mkdirSync('dist', { recursive: true });
writeFileSync('dist/schema.json', JSON.stringify(schema, null, 2) + '\n');

// Writes dist/schema.json from the definition of the format, with the comments on its fields as descriptions.
import { mkdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { electionFormat, type Shape } from '../../components/election/format/format.ts';
import { LIMITS } from '../../components/election/format/limits.ts';
import type { ProblemKey } from '../../components/election/problem.ts';

type Schema = { [keyword: string]: unknown; properties?: Record<string, Schema> };

const FORMAT = 'components/election/format/format.ts';

/** The simple kinds of value, in JSON Schema's words. */
const KINDS: Partial<Record<ProblemKey, Schema>> = {
  text: { type: 'string' },
  name: { type: 'string', pattern: '\\S' },
  boolean: { type: 'boolean' },
  count: { type: 'integer', minimum: 0 },
  amount: { type: 'number', minimum: 0 },
  percent: { type: 'number', minimum: 0, maximum: 100 },
  date: { type: 'string', pattern: '^\\d{4}(-\\d\\d(-\\d\\d([T ].+)?)?)?$' },
  version: { const: 1 },
};

const program = ts.createProgram([FORMAT], { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(FORMAT)!)!);

/** Unknown fields are an error only inside `rules`, where the schema is `closed`. */
function schemaOf(
  { remedy, test, choices, fields, required, item, entry }: Shape,
  type: ts.Type,
  closed = false,
): Schema {
  if (item) return { type: 'array', items: schemaOf(item, type.getNumberIndexType()!, closed) };
  if (entry) return { type: 'object', additionalProperties: { anyOf: [schemaOf(entry, type), { type: 'null' }] } };
  // Methods have more spellings than a list can hold.
  if (choices && !fields)
    return test(choices[0].toUpperCase()) ? { type: 'string', examples: choices } : { enum: choices };
  if (!fields) return KINDS[remedy]!;
  const properties = Object.entries(fields).map(([name, shape]) => {
    const symbol = type.getProperty(name)!;
    const description = ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined;
    const own = checker.getTypeOfSymbol(symbol).getNonNullableType();
    return [name, { description, ...schemaOf(shape, own, closed || name === 'rules') }];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: required && [required],
    additionalProperties: closed ? false : undefined,
  };
}

const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'An election for biprop-table',
  ...schemaOf(electionFormat, checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Election')!)),
};
Object.assign(schema.properties!.districts, { minItems: 1, maxItems: LIMITS.districts });
Object.assign(schema.properties!.parties, { maxItems: LIMITS.parties });

mkdirSync('dist', { recursive: true });
writeFileSync('dist/schema.json', JSON.stringify(schema, null, 2) + '\n');

// Writes dist/schema.json from the definition of the format, with the comments on its fields as descriptions.
import { mkdirSync, writeFileSync } from 'node:fs';
import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import ts from 'typescript';
import { electionFormat } from '../../components/election/format.ts';
import { LIMITS } from '../../components/election/limits.ts';

const FORMAT = 'components/election/format.ts';

const program = ts.createProgram([FORMAT], { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(FORMAT)!)!);

/** Unknown fields are an error only inside `rules`. */
function annotate(schema: JsonSchema, type: ts.Type, closed: boolean): void {
  if (schema.items) annotate(schema.items as JsonSchema, type.getNumberIndexType()!, closed);
  if (schema.properties && closed) schema.additionalProperties = false;
  for (const [name, field] of Object.entries(schema.properties ?? {}) as [string, JsonSchema][]) {
    const symbol = type.getProperty(name)!;
    field.description = ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined;
    annotate(field, checker.getTypeOfSymbol(symbol).getNonNullableType(), closed || name === 'rules');
  }
}

const schema = toJsonSchema(electionFormat, {
  overrideSchema: ({ valibotSchema }) =>
    'json' in valibotSchema ? structuredClone(valibotSchema.json as JsonSchema) : null,
});
annotate(schema, checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Election')!), false);
Object.assign(schema.properties!.districts, { minItems: 1, maxItems: LIMITS.districts });
Object.assign(schema.properties!.parties, { maxItems: LIMITS.parties });

mkdirSync('dist', { recursive: true });
writeFileSync('dist/schema.json', JSON.stringify({ title: 'An election for biprop-table', ...schema }, null, 2) + '\n');

// The other electoral systems that an election names. The comments on the fields become the descriptions in schema.json.
import type { Election } from './format.ts';
import { fields, listOf, name, textOrFields, type TypeOf } from './kinds.ts';

export const variedSystem = fields(
  {
    /** The system that this one varies. */
    name,
  },
  'name',
);

export const systems = listOf(textOrFields(name, variedSystem));

export type TallySystems = TypeOf<typeof systems>;

export const systemsOf = ({ systems }: Election): TallySystems | undefined => systems;

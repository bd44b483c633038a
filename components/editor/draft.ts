// The stored form of a user's work. Drafts outlive releases: add optional fields freely, and for any other change raise
// the version and convert the older ones in `parseDraft`.
import * as v from 'valibot';
import { isRecord } from '../election/format/format.ts';

const FORMAT = 'biprop-table-draft';
const VERSION = 1;

// Loose objects keep the fields that a later release has added to this version.
const fields = v.looseObject;
const text = v.optional(v.string());
const flag = v.optional(v.boolean());
const names = v.optional(v.array(v.string()));

/** A file's bytes, deflated and in base64. */
const packedFile = v.object({ fileName: v.string(), packed: v.string() });
const typedText = v.object({ fileName: text, text: v.string() });

const settings = v.record(v.string(), v.union([v.string(), v.array(v.string())]));

/** Where the districts' seats come from if the data has none. */
const seats = fields({
  from: v.picklist(['typed', 'file', 'total']),
  typed: v.array(fields({ name: v.string(), seats: v.string() })),
  file: v.optional(packedFile),
  total: text,
});

/** The rules that the user has changed, as typed. The others are the data's own. */
const rules = fields({
  method: text,
  superMethod: text,
  weighting: text,
  nationalPercent: text,
  districtPercent: text,
  require: text,
  nationalBasis: text,
  districtWinner: flag,
  bonusSeats: text,
  districtMethod: text,
  baseSeats: text,
  compareMethod: text,
  comparePercent: text,
  lots: v.optional(v.array(v.object({ district: text, party: text }))),
});

const draftFormat = fields({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  name: v.string(),
  changed: v.string(),
  source: v.union([packedFile, typedText]),
  settings,
  seats,
  rules,
  preset: text,
  /** The fingerprint of the data for which `rules` were chosen. */
  rulesFor: text,
  texts: fields({ title: text, date: text, sourceName: text, sourceUrl: text, notes: text }),
  /** Unless the user has set it, the data's own holds. */
  hypothetical: flag,
  parties: v.array(fields({ name: v.string(), label: text, color: text })),
  partyOrder: names,
  embed: fields({
    views: v.array(v.string()),
    lang: text,
    theme: v.optional(v.picklist(['light', 'dark'])),
    editable: flag,
    hosted: flag,
    scriptUrl: text,
    inAttribute: flag,
  }),
});

export type Draft = v.InferOutput<typeof draftFormat>;
export type PackedFile = v.InferOutput<typeof packedFile>;
export type Source = Draft['source'];

/** Why a stored text does not open. */
export type Unreadable = 'later' | 'damaged';

export const newDraft = (source: Source, embed: Draft['embed'] = { views: ['chamber', 'table'] }): Draft => ({
  format: FORMAT,
  version: VERSION,
  name: '',
  changed: new Date().toISOString(),
  source,
  settings: {},
  seats: { from: 'typed', typed: [] },
  rules: {},
  texts: {},
  parties: [],
  embed,
});

export const hasData = ({ source }: Draft): boolean => 'packed' in source || source.text.trim() !== '';

export const hasSeats = ({ seats: { typed, file, total } }: Draft): boolean => !!(typed.length || file || total);

export const hasChoices = ({ rules, texts, hypothetical, parties, partyOrder }: Draft): boolean =>
  Object.keys({ ...rules, ...texts }).length + parties.length > 0 || !!partyOrder || !!hypothetical;

export function isSameWork(...drafts: [Draft, Draft]): boolean {
  const [a, b] = drafts.map((draft) => JSON.stringify({ ...draft, name: '', changed: '' }));
  return a === b;
}

/** Whether a file that begins like this is a downloaded draft, and not an election. */
export const beginsLikeDraft = (start: string): boolean => new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(start);

export function parseDraft(stored: string): Draft | Unreadable {
  let value: unknown;
  try {
    value = JSON.parse(stored);
  } catch {
    return 'damaged';
  }
  if (isRecord(value) && Number(value.version) > VERSION) return 'later';
  const { success, output } = v.safeParse(draftFormat, value);
  return success ? output : 'damaged';
}

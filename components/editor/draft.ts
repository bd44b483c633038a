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
  firstDivisor: text,
  passOnSurplus: flag,
  exempt: names,
  alliances: v.optional(v.array(v.array(v.string()))),
  districtMethod: text,
  baseSeats: text,
  compareMethod: text,
  comparePercent: text,
  lots: v.optional(v.array(v.object({ district: text, party: text }))),
});

/** Another system to compare with, as typed. */
const system = fields({
  name: v.string(),
  label: text,
  method: text,
  thresholdPercent: text,
  levellingSeats: text,
  firstDivisor: text,
  alliances: flag,
});

/** A heading or a lead. Its text is kept while it is hidden. */
const reworded = v.optional(fields({ text, hidden: flag }));

const draftFormat = fields({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  name: v.string(),
  changed: v.string(),
  source: v.union([packedFile, typedText]),
  /** Where `source` was loaded from, and when. The embed follows that address. */
  live: v.optional(fields({ address: v.string(), loaded: v.string() })),
  previous: v.optional(fields({ file: packedFile, settings, label: text })),
  map: v.optional(packedFile),
  settings,
  seats,
  rules,
  /** The law that filled in `rules`, until one of its fields is changed. */
  preset: text,
  /** Whether that law has been corrected since, and the user has yet to take note. */
  lawCorrected: flag,
  /** The fingerprint of the data for which `rules` were chosen. */
  rulesFor: text,
  texts: fields({ title: text, date: text, sourceName: text, sourceUrl: text, notes: text }),
  /** Unless the user has set it, the data's own holds. */
  hypothetical: flag,
  parties: v.array(fields({ name: v.string(), label: text, color: text, bloc: text, formerly: names })),
  districts: v.optional(v.array(fields({ name: v.string(), aliases: names }))),
  /** Unless the user has changed them, the data's own hold. */
  systems: v.optional(v.array(system)),
  partyOrder: names,
  embed: fields({
    views: v.array(v.string()),
    lang: text,
    theme: v.optional(v.picklist(['light', 'dark'])),
    editable: flag,
    against: text,
    district: text,
    rawCount: flag,
    /** By view. */
    wording: v.optional(v.record(v.string(), fields({ title: reworded, lead: reworded }))),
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

export const hasChoices = ({ rules, texts, parties, embed, ...draft }: Draft): boolean =>
  Object.keys({ ...rules, ...texts, ...embed.wording }).length + parties.length > 0 ||
  !!(draft.partyOrder || draft.hypothetical || draft.previous || draft.map || draft.systems);

export function withoutLots(changes: Draft['rules']): Draft['rules'] {
  const rest = { ...changes };
  delete rest.lots;
  return rest;
}

export function isSameWork(...drafts: [Draft, Draft]): boolean {
  const [a, b] = drafts.map((draft) => JSON.stringify({ ...draft, name: '', changed: '' }));
  return a === b;
}

/** Whether a file that begins like this is a downloaded draft, and not an election. */
export const beginsLikeDraft = (start: string): boolean => new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(start);

/** The first release took Zurich's overall threshold of 2023 on voter numbers. The law takes it on party votes. */
function withCorrectedLaw(draft: Draft): Draft {
  const { preset, rules } = draft;
  if (preset !== 'zurich-2023' || rules.nationalBasis !== 'weighted') return draft;
  return { ...draft, rules: { ...rules, nationalBasis: 'votes' }, lawCorrected: true };
}

export function parseDraft(stored: string): Draft | Unreadable {
  let value: unknown;
  try {
    value = JSON.parse(stored);
  } catch {
    return 'damaged';
  }
  if (isRecord(value) && Number(value.version) > VERSION) return 'later';
  const { success, output } = v.safeParse(draftFormat, value);
  return success ? withCorrectedLaw(output) : 'damaged';
}

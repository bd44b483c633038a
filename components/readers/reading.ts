import type { Election, Rules } from '../election/format/format.ts';
import type { Remedy } from './read-error.ts';
import type { SheetExcerpt } from './sheet-roles.ts';

export const SHAPES = ['districts', 'parties', 'lists'] as const;
export const TOTALS = ['check', 'ignore', 'other-votes'] as const;

/** What one row of a table stands for. */
export type Shape = (typeof SHAPES)[number];

/** The settings that say how to read a file. Each has a flag of the same name: `seatsColumn` is `--seats-column`. */
export interface ReadSettings {
  /** For text that is neither Unicode nor windows-1252: a label that `TextDecoder` knows. */
  encoding?: string;
  /** What separates the fields of a text table: one character, or `tab`. */
  delimiter?: string;
  /** A workbook's sheet, by name or by number from 1. */
  sheet?: string;
  /** The row that holds the headers, from 1. */
  headerRow?: number;
  shape?: Shape;
  /** A column, by its header or its letter. */
  districtColumn?: string;
  partyColumn?: string;
  votesColumn?: string;
  /** With a row per party, this names the row that holds the seats. */
  seatsColumn?: string;
  /** With a row per list: the seats that each list really won. */
  actualSeatsColumn?: string;
  /** The municipalities or counting circles, which are added up and kept as `areas`. */
  areaColumn?: string;
  /** With a row per list or candidate: the columns that give `lists`. */
  listColumn?: string;
  allianceColumn?: string;
  subAllianceColumn?: string;
  candidateColumn?: string;
  /** Without it, the votes in a candidate's row are the candidate's own, and add up to those of the list. */
  candidateVotesColumn?: string;
  /** `COLUMN=VALUE` or `COLUMN!=VALUE`. Only rows for which all hold are read. */
  where?: string[];
  /** Adds up rows that repeat a list. */
  sum?: boolean;
  /** Which of a party's several figures are its votes: a header above or beside them, or a suffix. */
  figure?: string[];
  /** Marks that mean no list, such as "c.r.". */
  emptyMark?: string[];
  /** `NAME=PARTY`: the votes and seats under that name belong to that party. */
  merge?: string[];
  /** `NAME=ROLE`, for the roles that have no setting of their own: see `STATED_ROLES`. */
  role?: string[];
  /** Rows and columns to leave out, by name. */
  ignore?: string[];
  /** Rows and columns that are parties or districts, although they look like totals or statistics. */
  keep?: string[];
  /** The mark before decimals; the other one groups thousands. */
  decimalMark?: '.' | ',';
  /** Totals must add up (default), are passed over, or hold votes for unlisted parties that become `otherVotes`. */
  totals?: (typeof TOTALS)[number];
  /** The seats of an election with one district. */
  seats?: number;
  /** A second table, of districts and their seats. */
  seatsFile?: { input: Uint8Array | string; fileName?: string };
  /** Overrides `rules.method`, and chooses among the methods that a .bazi file lists. */
  method?: string;
}

export interface ReadOptions extends ReadSettings {
  /** Named in errors. The content decides the format; the extension only helps where it cannot. */
  fileName?: string;
  /** Rules that override the file's own, or a function from the file's rules to those that apply. */
  rules?: Rules | ((own: Rules) => Rules);
  /** Asked for only if the count has not begun and the file names no district yet: the previous election's then wait. */
  previousElection?: () => Promise<Election | undefined>;
}

/** How a table was taken apart, for a form that offers the settings. */
export interface TableLayout {
  /** `ministry` is the Spanish provincial workbook, `onegov` the Swiss cantons' export. */
  kind: Shape | 'ministry' | 'onegov';
  headerRow: number;
  columns: { letter: string; header: string }[];
  /** In a workbook: the sheet that was read, and all of them. */
  sheet?: string;
  sheets?: string[];
}

/** A warning, with the settings that would settle it. */
export interface Doubt {
  reason: string;
  remedies: Remedy[];
}

export interface Reading {
  /** Checked, with the overriding rules in place. */
  election: Election;
  /** One line to show to the user, such as "52 districts, 59 parties, 350 seats; ignored: Total, Censo". */
  understood: string;
  /** Doubts about the file. Those about the election come with its result. */
  warnings: string[];
  format: 'json' | 'bazi' | 'csv' | 'xlsx' | 'ods';
  /** The rows and columns that were left out. */
  ignored: string[];
  /** The choices that the reader made, as `understood` lists them. */
  remarks?: string[];
  layout?: TableLayout;
  /** The same as `warnings`, in the same order, for a form that shows controls in place of flags. */
  doubts?: Doubt[];
  /** The table's cells, with the role of each row and column. */
  excerpt?: SheetExcerpt;
}

/** What a reader notes down for the user as it goes. */
export interface Findings {
  warnings: string[];
  ignored: string[];
  /** Choices that the reader made, for `understood`. */
  remarks: string[];
  /** Those of the `warnings` that a setting would settle, by their text. */
  advice?: Map<string, Doubt>;
  /** The settings that had an effect: see `noteUse`. */
  used?: Set<string>;
}

/** Notes that a setting, or one value of a repeatable one, matched something. The others draw a warning. */
export function noteUse(findings: Findings, option: keyof ReadSettings, value = ''): void {
  (findings.used ??= new Set()).add(`${option} ${value}`);
}

export const noFindings = (): Findings => ({ warnings: [], ignored: [], remarks: [] });

/** What one reader hands on, not yet checked. */
export interface Draft extends Findings {
  election: Election;
  layout?: TableLayout;
  excerpt?: SheetExcerpt;
}

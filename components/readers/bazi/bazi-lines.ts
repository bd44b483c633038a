// The lines of a .bazi file, sorted under their keys. Nothing is interpreted here.
import { LIMITS } from '../../election/format/limits.ts';
import { cleanText } from '../names.ts';
import { checkSize, quoted, ReadError } from '../read-error.ts';

export interface Entry {
  value: string;
  line: number;
}

export interface Block {
  /** Absent in a file without districts. */
  district?: Entry;
  seats?: Entry;
  rows?: Entry[];
}

export interface BaziFile {
  title?: Entry;
  methods?: Entry;
  input?: Entry;
  option?: Entry;
  notes?: string;
  blocks: Block[];
}

const SPELLINGS = {
  title: 'titel title',
  methods: 'methode methoden method methods',
  input: 'eingabe input',
  option: 'distriktoption districtoption',
  district: 'distrikt district',
  seats: 'mandate mandates seats genauigkeit accuracy',
  data: 'daten data',
  info: 'info',
  report: 'ausgabe output patts ties',
  encoding: 'kodierung encoding',
  end: 'ende end',
};
type Key = keyof typeof SPELLINGS;

const KEYS = new Map(
  Object.entries(SPELLINGS).flatMap(([key, words]) => words.split(' ').map((word) => [word, key as Key])),
);
const MOST_WARNINGS = 20;
const LONGEST_LINE = 100_000;

export function splitBazi(text: string, warnings: string[]): BaziFile {
  const file: BaziFile = { blocks: [{}] };
  const warn = (line: number, doubt: string): unknown =>
    warnings.length < MOST_WARNINGS && warnings.push(`Line ${line}: ${doubt}`);
  let rows: Entry[] | undefined;
  let notes: string[] | undefined;
  let [line, inNotes, ended] = [0, false, false];

  for (const [raw] of text.matchAll(/^.*$/gm)) {
    line++;
    checkSize('characters in a line', raw.length, LONGEST_LINE);
    const trimmed = raw.trim();
    const [start = '', word = ''] = /^=([a-z]+)=/i.exec(trimmed) ?? [];
    const key = KEYS.get(word.toLowerCase());
    const entry = { value: trimmed.slice(start.length).trim(), line };
    const block = file.blocks.at(-1)!;
    if ((ended = key === 'end')) break;
    if (inNotes && key !== 'encoding') {
      if (key === 'district' || key === 'data') warn(line, `${start} is inside the notes, so it counts as their text.`);
      notes!.push(trimmed);
    } else if (!key) {
      if (trimmed && rows && !start) rows.push({ value: trimmed, line });
      else if (trimmed && rows) throw new ReadError(`${quoted(start)} is no key of BAZI. Correct it.`, { line });
      else if (trimmed) warn(line, `${quoted(trimmed)} follows no key, and was left out.`);
      checkSize('parties', (rows?.length ?? 0) / 10, LIMITS.parties);
    } else {
      [rows, inNotes] = [undefined, key === 'info'];
      if (key === 'info') notes = [entry.value];
      else if (key === 'district') checkSize('districts', file.blocks.push({ district: entry }) - 1, LIMITS.districts);
      else if (key === 'data') {
        if (block.rows)
          throw new ReadError('These are the second votes for one district. Add a =DISTRICT= line.', { line });
        block.rows = rows = entry.value ? [entry] : [];
      } else if (key !== 'report' && key !== 'encoding') {
        const owner: Partial<Record<typeof key, Entry>> = key === 'seats' ? block : file;
        if (owner[key] && owner[key].value !== entry.value)
          warn(line, `${start} replaces the one in line ${owner[key].line}.`);
        owner[key] = entry;
      }
    }
  }
  if (!ended) warnings.push('There is no =END= line, so the file may be cut off. Check its last district.');
  if (file.title) file.title.value = cleanText(file.title.value);
  return { ...file, notes: notes?.join('\n').trim() };
}

import { BipropError, type ErrorCode, type ErrorDetails } from '../election/problem.ts';
import type { Findings, ReadSettings } from './reading.ts';
import { flagOf, READ_SETTINGS, shellWord, type Setting } from './settings.ts';
import type { SheetExcerpt } from './sheet-roles.ts';

/** A setting that would settle an error. */
export interface Remedy {
  option: keyof ReadSettings;
  /** The values that fit, where they are known. For a setting that is repeatable: values to add. */
  choices?: string[];
  /** Whether it takes all the choices to settle the error, rather than any one. */
  together?: boolean;
}

export interface ReadErrorDetails extends Pick<ErrorDetails, 'line' | 'column' | 'cell' | 'limit' | 'path'> {
  sheet?: string;
  remedies?: Remedy[];
  /** A setting asks for what is not there, or leaves nothing to read. Advice must not lead here. */
  isDeadEnd?: boolean;
  /** The file is in order, but its count has not begun. */
  isNotStarted?: boolean;
}

const MOST_CHOICES = 6;

function flagsOfRemedy({ option, choices = [], together }: Remedy): string[] {
  const setting: Setting = READ_SETTINGS[option];
  if (setting.kind === 'switch') return [flagOf(option)];
  const flags = choices.map((choice) => `${flagOf(option)} ${shellWord(choice)}`);
  if (flags.length && together) return [flags.join(' ')];
  const placeholder = `${flagOf(option)} ${setting.placeholder?.toUpperCase()}`;
  if (!flags.length) return [placeholder];
  return flags.length > MOST_CHOICES ? [...flags.slice(0, MOST_CHOICES / 2), `another ${placeholder}`] : flags;
}

/** The reason, followed by the flags that would settle it. */
export const withAdvice = (reason: string, remedies: Remedy[]): string =>
  remedies.length ? `${reason} Use ${remedies.flatMap(flagsOfRemedy).join(' or ')}.` : reason;

/** Notes a doubt that does not stop the reading. */
export function warn(findings: Findings, reason: string, ...offered: Remedy[]): void {
  const remedies = offered.filter(({ choices }) => choices?.length !== 0);
  const warning = withAdvice(reason, remedies);
  findings.warnings.push(warning);
  (findings.advice ??= new Map()).set(warning, { reason, remedies });
}

function placeText({ sheet, cell, line, column }: ReadErrorDetails): string {
  const parts = [
    sheet && `sheet ${quoted(sheet)}`,
    cell ? `cell ${cell}` : line && `line ${line}`,
    column && `column ${column}`,
  ];
  const place = parts.filter(Boolean).join(', ');
  return place && `${place[0].toUpperCase()}${place.slice(1)}: `;
}

/** Text from a file as it appears in a message. */
export const quoted = (text: string): string => `“${text.length > 60 ? text.slice(0, 59) + '…' : text}”`;

/** A file that cannot be read as it is. `message` is `reason` followed by the flags of `remedies`. */
export class ReadError extends BipropError {
  /** The place and the cause, without any flag, for a form that shows controls in their stead. */
  declare reason: string;
  declare remedies: Remedy[];
  declare sheet?: string;
  declare isDeadEnd?: boolean;
  declare isNotStarted?: boolean;
  /** The table's cells, with the roles that the reader had found when it stopped. */
  declare excerpt?: SheetExcerpt;
  #cause: string;

  constructor(cause: string, details: ReadErrorDetails = {}, code: ErrorCode = 'invalid') {
    const remedies = (details.remedies ?? []).filter(({ choices }) => choices?.length !== 0);
    const reason = placeText(details) + cause;
    super(code, withAdvice(reason, remedies), details);
    Object.assign(this, { reason, remedies });
    this.#cause = cause;
  }

  /** The same error, with the workbook's sheet in its place. */
  onSheet(sheet: string): ReadError {
    const { line, cell, limit, remedies, isDeadEnd, excerpt } = this;
    return new ReadError(this.#cause, { sheet, line, cell, limit, remedies, isDeadEnd }, this.code).showing(excerpt);
  }

  /** The excerpt is not enumerable, so that an error which is logged does not print a whole sheet. */
  showing(excerpt: SheetExcerpt | undefined): this {
    return excerpt ? Object.defineProperty(this, 'excerpt', { value: excerpt, configurable: true }) : this;
  }

  offering(remedies: Remedy[]): this {
    return Object.assign(this, { remedies, message: withAdvice(this.reason, remedies) });
  }
}

export function checkSize(what: string, found: number, limit: number): void {
  if (found <= limit) return;
  const cause = `The file has more than ${limit.toLocaleString('en')} ${what}, which is the limit. Split or shorten it.`;
  throw new ReadError(cause, { limit }, 'too-large');
}

/** Runs `read`, and names the file in any `BipropError` that it throws. */
export function inFile<T>(file: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof BipropError && file) error.file ??= file;
    throw error;
  }
}

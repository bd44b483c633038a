import { BipropError, type ErrorCode, type ErrorDetails } from '../election/problem.ts';
import type { ReadSettings } from './reading.ts';

/** A setting that would settle an error. */
export interface Remedy {
  option: keyof ReadSettings;
  /** The values that fit, where they are known. For `ignore` and `keep`: names to add. */
  choices?: string[];
  /** Whether it takes all the choices to settle the error, rather than any one. */
  together?: boolean;
}

export interface ReadErrorDetails extends Pick<ErrorDetails, 'line' | 'column' | 'cell' | 'limit' | 'path'> {
  sheet?: string;
  remedies?: Remedy[];
}

const MOST_CHOICES = 6;
const PLACEHOLDERS: Partial<Record<keyof ReadSettings, string>> = { seatsFile: 'FILE', seats: 'N', headerRow: 'N' };

function flagsOf({ option, choices = [], together }: Remedy): string[] {
  const flag = '--' + option.replace(/[A-Z]/g, (capital) => '-' + capital.toLowerCase());
  if (!choices.length || choices.length > MOST_CHOICES) return [`${flag} ${PLACEHOLDERS[option] ?? 'NAME'}`];
  const flags = choices.map((choice) => `${flag} ${/^[\p{L}\d][\p{L}\d_-]*$/u.test(choice) ? choice : `"${choice}"`}`);
  return together ? [flags.join(' ')] : flags;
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
  #cause: string;

  constructor(cause: string, details: ReadErrorDetails = {}, code: ErrorCode = 'invalid') {
    const { remedies = [] } = details;
    const reason = placeText(details) + cause;
    super(code, remedies.length ? `${reason} Use ${remedies.flatMap(flagsOf).join(' or ')}.` : reason, details);
    Object.assign(this, { reason, remedies });
    this.#cause = cause;
  }

  /** The same error, with the workbook's sheet in its place. */
  onSheet(sheet: string): ReadError {
    const { line, cell, limit, remedies } = this;
    return new ReadError(this.#cause, { sheet, line, cell, limit, remedies }, this.code);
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

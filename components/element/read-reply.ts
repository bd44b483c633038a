import { BipropError } from '../election/problem.ts';
import type { ReadersAddOn } from '../readers/add-on-contract.ts';

export interface Reply {
  json: string;
  /** The readers' doubts, in English. */
  warnings?: string[];
}

/** A response as election JSON. With the add-on it can be in any format that the readers know. */
export async function readReply(response: Response, addOn?: ReadersAddOn, settings?: string): Promise<Reply> {
  if (!addOn) return { json: await response.text() };
  const bytes = new Uint8Array(await response.arrayBuffer());
  const reading = await addOn.read(bytes, settings ?? null);
  if (!reading) return { json: new TextDecoder().decode(bytes) };
  if ('error' in reading) throw new BipropError('invalid', reading.error);
  return { json: JSON.stringify(reading.election), warnings: reading.warnings };
}

// fflate's own unzip neither checks an entry's checksum nor stops at its stated size, so a damaged workbook could
// give other figures, and a small one could take minutes.
import { Inflate } from 'fflate';
import { LIMITS } from '../../election/format/limits.ts';
import { checkSize, ReadError } from '../read-error.ts';

interface Entry {
  deflated: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const IN_ZIP64 = 0xffffffff;
const CHUNK = 16_384;

export const damaged = (): ReadError =>
  new ReadError('The workbook is cut off or damaged. Download it again, or open it and save a new copy.');

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function directoryOf(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  let at = long(end + 16);
  if (at === IN_ZIP64) at = huge(huge(end - 12) + 48);

  const entries = new Map<string, Entry>();
  while (long(at) === 0x02014b50) {
    const extras = at + 46 + short(at + 28);
    const comment = extras + short(at + 30);
    let zip64 = extras;
    while (zip64 < comment && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    zip64 -= 4;
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64 ? huge((zip64 += 8)) : long(at + field),
    );
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
    const entry = { deflated: short(at + 10) !== 0, checksum: long(at + 16), size, packedSize, offset };
    entries.set(name.replaceAll('\\', '/').toLowerCase(), entry);
    at = comment + short(at + 32);
  }
  return entries;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const unpacked = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    // This throws as soon as an entry grows past its stated size.
    unpacked.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK) {
    stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  }
  return unpacked;
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw damaged();
  }
}

/** Gives an entry's text, or `undefined` if there is none. */
export type Archive = (path: string) => string | undefined;

export function openArchive(bytes: Uint8Array): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = orDamaged(() => directoryOf(bytes, view));
  const withinLimit = (size: number): void => checkSize('bytes when unpacked', size, LIMITS.unpackedBytes);
  withinLimit([...entries.values()].reduce((total, { size }) => total + size, 0));

  // Many sheets may name one entry, so what is read is counted as well.
  let read = 0;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return;
    const { deflated, checksum, size, packedSize, offset } = entry;
    withinLimit((read += Math.max(size, packedSize)));
    const content = orDamaged(() => {
      const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
      const packed = bytes.subarray(start, start + packedSize);
      return deflated ? inflate(packed, size) : packed;
    });
    if (checksumOf(content) !== checksum) throw damaged();
    return new TextDecoder(content[0] === 0xff ? 'utf-16le' : 'utf-8').decode(content);
  };
}

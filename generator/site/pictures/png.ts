// resvg's own encoder tries a filter on every row. For flat colours that takes twice as long and gives a larger file.
import { crc32, deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const [BITS, RGBA, CHANNELS] = [8, 6, 4];
/** Higher levels are much slower, and save little. */
const LEVEL = 3;

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...data: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

/** An opaque picture as a PNG file. */
export function png({ width, height, pixels }: { width: number; height: number; pixels: Buffer }): Buffer {
  const stride = width * CHANNELS;
  // Each row begins with a 0, for no filter.
  const rows = Buffer.alloc(height * (stride + 1));
  for (let row = 0; row < height; row++) pixels.copy(rows, row * (stride + 1) + 1, row * stride, (row + 1) * stride);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', uint32(width), uint32(height), Buffer.from([BITS, RGBA, 0, 0, 0])),
    chunk('IDAT', deflateSync(rows, { level: LEVEL })),
    chunk('IEND'),
  ]);
}

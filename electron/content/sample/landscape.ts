import { crc32, deflateSync } from 'node:zlib';
import type { Random } from '#core/sample/random.ts';

const WIDTH = 480;
const HEIGHT = 270;
const RIDGES = 4;

export type Colour = [red: number, green: number, blue: number];

/** Mountain ridges fading into a sky, as a PNG, so that the sample needs no pictures from anywhere. */
export function paintLandscape(random: Random, sky: Colour, ground: Colour): Buffer {
  const ridges = Array.from({ length: RIDGES }, (_, index) => {
    const phase = random.next() * 100;
    const wave = (x: number, length: number): number => (length / 3) * Math.sin(x / length + phase * length);
    return (x: number): number => HEIGHT * (0.35 + 0.15 * index) + wave(x, 61) + wave(x, 23) + wave(x, 7);
  });
  // Each row starts with a byte that names its filter: none.
  const rows = Buffer.alloc(HEIGHT * (WIDTH + 1));
  for (let x = 0; x < WIDTH; x++) {
    const tops = ridges.map((ridge) => ridge(x));
    for (let y = 0; y < HEIGHT; y++) rows[y * (WIDTH + 1) + 1 + x] = tops.findLastIndex((top) => y > top) + 1;
  }
  const palette = Array.from({ length: RIDGES + 1 }, (_, depth) =>
    sky.map((value, channel) => value + (((ground[channel] ?? 0) - value) * depth) / RIDGES),
  );
  const eightBitsWithPalette = Buffer.from([8, 3, 0, 0, 0]);

  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([uint32(WIDTH), uint32(HEIGHT), eightBitsWithPalette])),
    chunk('PLTE', Buffer.from(palette.flat())),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function chunk(name: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(name), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

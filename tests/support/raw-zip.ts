import { crc32, deflateRawSync } from 'node:zlib';

const numbers = (...fields) =>
  Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(8);
      field.writeBigUInt64LE(BigInt(value));
      return field.subarray(0, bytes);
    }),
  );

/**
 * A zip with whatever a library would refuse to write: any name, and any stated size or count.
 * An entry is `[name, content, {size}]`.
 */
export function rawZip(entries, { count = entries.length } = {}) {
  const [bodies, listing] = [[], []];
  let offset = 0;
  for (const [entryName, content, { size } = {}] of entries) {
    const [name, data] = [Buffer.from(entryName).subarray(0, 60_000), Buffer.from(content)];
    const packed = deflateRawSync(data, { level: 1 });
    const [utf8, deflated, day] = [0x800, 8, 0x21];
    const facts = numbers(
      [2, 20],
      [2, utf8],
      [2, deflated],
      [2, 0],
      [2, day],
      [4, crc32(data)],
      [4, packed.length],
      [4, size ?? data.length],
      [2, name.length],
      [2, 0],
    );
    const body = Buffer.concat([numbers([4, 0x04034b50]), facts, name, packed]);
    bodies.push(body);
    listing.push(numbers([4, 0x02014b50], [2, 20]), facts, numbers([6, 0], [4, 0], [4, offset]), name);
    offset += body.length;
  }
  const list = Buffer.concat(listing);
  return Buffer.concat([...bodies, list, endOf(count, list.length, offset)]);
}

function endOf(count, length, offset) {
  const listed = Math.min(count, 0xffff);
  const end = numbers([4, 0x06054b50], [4, 0], [2, listed], [2, listed], [4, length], [4, offset], [2, 0]);
  if (count < 0xffff) return end;
  const zip64 = numbers([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count]);
  const locator = numbers([4, 0x07064b50], [4, 0], [8, offset + length], [4, 1]);
  return Buffer.concat([zip64, numbers([8, length], [8, offset]), locator, end]);
}

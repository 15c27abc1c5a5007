import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { inspectFile } from '#core/files/input-file.ts';
import { childElements, parseXml } from '#core/files/xml.ts';
import { withZip } from '#core/files/zip.ts';
import { blobPath } from '../../../electron/content/repository/files.ts';

/** A package's entries in order: epix.xml as a tree, and everything else as its bytes in Base64. */
export function entriesInFile(path) {
  const options = { kind: 'a zip', maxEntries: 1000, maxUnpackedBytes: 2 ** 30 };
  return withZip(inspectFile(path, path), options, async (entries) => {
    const read = [];
    for (const entry of entries) {
      const bytes = await entry.read();
      read.push([entry.name, entry.name === 'epix.xml' ? parseXml(bytes, path) : bytes.toString('base64')]);
    }
    return read;
  });
}

/** The same, put together from what a workspace holds of the package that it imported last. */
export function entriesInStorage({ site, paths }) {
  const { id, outline } = site.prepare('SELECT * FROM content_packages ORDER BY id DESC').get();
  const records = site
    .prepare(
      `SELECT deflated_xml FROM content_package_records JOIN content_records ON id = record_id
       WHERE package_id = ? ORDER BY position`,
    )
    .pluck()
    .all(id);
  const inflate = (bytes) => parseXml(inflateRawSync(bytes), 'storage');
  const tree = inflate(outline);
  for (const section of childElements(tree)) {
    section.children = section.children.map((node) =>
      node.name === 'record' ? inflate(records.shift()) : node,
    );
  }

  return site
    .prepare('SELECT name, blob_hash FROM content_package_entries WHERE package_id = ? ORDER BY position')
    .all(id)
    .map(({ name, blob_hash }) => {
      if (name === 'epix.xml') return [name, tree];
      return [name, blob_hash ? readFileSync(blobPath(paths.blobs, blob_hash), 'base64') : ''];
    });
}

/** Characters, endings and device names that Windows, where sites run, cannot have in a file's name. */
const UNFIT_NAME = /[\p{Cc}<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;
const MAX_NAME_BYTES = 255;
const MAX_PATH_LENGTH = 1000;

/** Turns a zip entry's name into a safe relative path, or says why it cannot be one. */
export function entryPathOf(name: string): { path: string } | { fault: string } {
  // Decoded first, so that an encoded dot or slash cannot slip past the checks.
  const decoded = decodeOnce(name).replaceAll('\\', '/');
  const segments = decoded.split('/').filter((segment) => segment !== '' && segment !== '.');
  if (/^(\/|[a-z]:)/i.test(decoded) || segments.includes('..')) {
    return { fault: 'would land outside its folder' };
  }
  if (decoded.length > MAX_PATH_LENGTH || segments.some((each) => Buffer.byteLength(each) > MAX_NAME_BYTES)) {
    return { fault: 'has too long a name' };
  }
  if (segments.some((segment) => UNFIT_NAME.test(segment))) {
    return { fault: 'has a name that Windows does not allow' };
  }
  return { path: segments.join('/') };
}

/** Like NuGet, leaves alone what is not well-formed percent-encoding, such as `100%.txt`. */
function decodeOnce(name: string): string {
  return name.replace(/(%[0-9a-f]{2})+/gi, (encoded) => {
    try {
      return decodeURIComponent(encoded);
    } catch {
      return encoded;
    }
  });
}

/** `a/b/c.txt` gives `a` and `a/b`. */
export function foldersAbove(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

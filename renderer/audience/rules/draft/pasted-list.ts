/** The entries of a list as people paste it: a column of a sheet, or the recipients of an email. */
export function entriesIn(text: string): string[] {
  const entries = text
    .replace(/"[^"\n<]*" *(?=<)/g, '')
    .split(/[\n\r\t,;]/)
    .flatMap((cell) => {
      const entry = (/<([^<>]+)>/.exec(cell)?.[1] ?? cell).trim().replace(/^"(.*)"$/, '$1');
      const words = entry.split(/\s+/);
      return words.every((word) => word.includes('@')) ? words : [entry];
    });
  return [...new Set(entries.filter(Boolean))];
}

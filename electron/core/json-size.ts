/**
 * Whether the lists and objects in a JSON text have more than so many members together. Ask before parsing:
 * a run of `{},` then takes twenty times the memory.
 */
export function hasMoreValuesThan(most: number, json: string): boolean {
  if (json.length <= most) return false;
  let [count, isInText] = [0, false];
  for (let at = 0; at < json.length && count <= most; at++) {
    const character = json[at];
    if (character === '\\') at++;
    else if (character === '"') isInText = !isInText;
    else if (isInText) continue;
    else if (character === ',') count++;
    else if ((character === '[' || character === '{') && !/[\]}]/.test(json[at + 1] ?? '')) count++;
  }
  return count > most;
}

/** What the address says about the segment screens, besides the open segment. */
export const PARAMS = { list: 'show', search: 'find', tab: 'tab', compare: 'compare', part: 'part' };

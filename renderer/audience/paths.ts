export const PROFILES_PATH = '/audience';
export const SEGMENTS_PATH = '/audience/segments';
export const BUILDER_PATH = '/audience/builder';

/** In the rule builder: whom the rules are explained for. */
export const PERSON_PARAM = 'person';

/** Keeps a segment open while the context is one of its members. */
export const SEGMENT_PARAM = 'segment';

export const WORKBENCH_PATH = '/audience/definitions';

/** In the workbench: the definition, or the unsaved query, that is open. */
export const DEFINITION_PARAM = 'definition';

export const HISTORY_PATH = '/audience/imports';
export const BLACKLIST_PATH = '/audience/blacklist';

/** In the import history: the import whose details are open. */
export const IMPORT_PARAM = 'import';

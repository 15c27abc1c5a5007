export const PROFILES_PATH = '/audience';
export const SEGMENTS_PATH = '/audience/segments';

/** Keeps a segment open while the context is one of its members. */
export const SEGMENT_PARAM = 'segment';

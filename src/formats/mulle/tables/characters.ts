export const CR = '\r';
export const BOM = '\ufeff';

/** Stands in the text for a value that is not known. */
export const UNKNOWN = '\ufffc';

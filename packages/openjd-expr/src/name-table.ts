// The build puts the table here: see build/name-table.ts.
declare const UNICODE_NAME_TABLE: string;

export const nameTable: string = UNICODE_NAME_TABLE;

// The build puts the table here: see name-table/build.ts.
declare const UNICODE_NAME_TABLE: string;

export const nameTable: string = UNICODE_NAME_TABLE;

// Bytes for the memory budget, close to V8's. Numbers and bools live in their slot.
export const SLOT_BYTES = 8;
export const STRING_BYTES = 24;
export const BIGINT_BYTES = 24;
export const FLOAT_BYTES = 48;
export const PATH_BYTES = 160;
export const LIST_BYTES = 96;
export const RUN_BYTES = 96;

// Pages count in bigints, since a step may have more than 2^53 tasks.
export const PAGE = 5n;

/** The indexes of the page that starts at `wanted`, or as near to it as `length` tasks allow. */
export function indexesFrom(wanted: bigint, length: bigint): bigint[] {
  const isOnePage = length <= PAGE;
  const first = isOnePage || wanted < 0n ? 0n : wanted < length ? wanted : length - 1n;
  const indexes = Array.from({ length: Number(PAGE) }, (_, row) => first + BigInt(row));
  return indexes.filter((index) => index < length);
}

/** `1,024 tasks`, without the start-up cost of `Intl`. */
export function countOf(count: number | bigint, noun: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${noun}${digits === "1" ? "" : "s"}`;
}

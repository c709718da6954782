import { formatFileName, parseFileName } from "@org/ramses-naming";

const parsed = parseFileName("TI_A_TRISTAN_RIG_WIP001.blend");
const renamed = parsed.ok && formatFileName({ ...parsed.value, item: "ISOLDE" });
console.log(renamed); // → TI_A_ISOLDE_RIG_WIP001.blend

// @ts-expect-error: this would pass if the types were lost.
parsed satisfies number;

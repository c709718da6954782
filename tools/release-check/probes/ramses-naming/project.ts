import { readProject } from "@org/ramses-naming/project";

const { items } = readProject(["05-SHOTS/TI_S_SH010/TI_S_SH010_COMP/TI_S_SH010_COMP.nk"]);
console.log(`${items[0]?.id} ${items[0]?.steps[0]?.id}`); // → SH010 COMP

// @ts-expect-error: this would pass if the types were lost.
readProject satisfies number;

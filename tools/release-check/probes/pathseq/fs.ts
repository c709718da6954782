import { listFolder } from "@org/pathseq/fs";

listFolder("probes/pathseq").then(({ files }) => {
  console.log(`${files.includes("probes/pathseq/fs.mts")}`); // → true
});

// @ts-expect-error: this would pass if the types were lost.
listFolder satisfies number;

import { expect, test } from "vitest";
import { commandPwsh, commandSh } from "../src/index.js";

test.each([
  [["nuke", "-x", "my comp.nk"], "nuke -x 'my comp.nk'", "nuke -x 'my comp.nk'"],
  [["A=B", "C=D"], "'A=B' C=D", "& 'A=B' 'C=D'"],
  [["7", "7", "1.10", "-a.b"], "7 7 1.10 -a.b", "& '7' 7 '1.10' '-a.b'"],
  [["C:\\Apps\\kick.exe", ""], "'C:\\Apps\\kick.exe' ''", "C:\\Apps\\kick.exe ''"],
])("%j", (words, sh, pwsh) => {
  expect([commandSh(words), commandPwsh(words)]).toEqual([sh, pwsh]);
});

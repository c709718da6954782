import {
  commandPwsh,
  commandSh,
  type NumberText,
  quoteBatchArgument,
  type ReprCmdOptions,
  ReprError,
  type ReprErrorCode,
  type ReprValue,
  reprCmd,
  reprJson,
  reprPwsh,
  reprPy,
  reprSh,
} from "@org/shell-repr";

const exact: NumberText = { numberText: "1.50" };
const value: ReprValue = ["it's", 2n ** 60n, 0.5, exact, null, true];
const delayed: ReprCmdOptions = { delayedExpansion: true };

console.log(reprSh("a b"), reprSh(["ls", "it's"])); // → 'a b' ls 'it'"'"'s'
console.log(reprCmd("50% & more"), reprCmd(["a", "hi!"], delayed)); // → "50% & more" a "hi^^!"
console.log(reprPwsh(value)); // → @('it''s', 1152921504606846976, 0.5, 1.50, $null, $true)
console.log(reprPy(value)); // → ["it's", 1152921504606846976, 0.5, 1.50, None, True]
console.log(reprJson(value)); // → ["it's", 1152921504606846976, 0.5, 1.50, null, true]
console.log(commandSh(["A=b", "c d"])); // → 'A=b' 'c d'
console.log(commandPwsh(["my tool", "-f", "7"])); // → & 'my tool' -f 7
console.log(quoteBatchArgument("C:\\my show\\")); // → "C:\my show\\"

try {
  reprCmd("a\nb");
} catch (error) {
  if (!(error instanceof ReprError)) throw error;
  const code: ReprErrorCode = error.code;
  console.log(error.name, code, error.span?.start, error.span?.end); // → ReprError line-break 1 2
}
console.log(new ReprError("too-long", "Mine.", { start: 0, end: 1 }).message); // → Mine.

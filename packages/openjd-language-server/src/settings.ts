import { WARNING_CODES, type WarningCode } from "@org/openjd-template";
import type { DocumentOptions } from "@org/openjd-template/editor";

const DIALECTS = ["2026-02", "2026-12"] as const;

/** The options for every document, and a sentence for each setting that had to be left out. */
export interface Settings {
  readonly options: DocumentOptions;
  readonly problems: readonly string[];
}

/**
 * Reads our settings from what an editor sent, which has them under `openjd` or at its top.
 * Undefined if it has none of ours, since an editor may send the settings of other servers too.
 */
export function readSettings(sent: unknown): Settings | undefined {
  const section = memberOf(sent, "openjd") ?? sent;
  const givenDialect = memberOf(section, "dialect");
  const givenCodes = memberOf(section, "ignoreWarnings");
  if (section === sent && givenDialect === undefined && givenCodes === undefined) return undefined;

  const problems: string[] = [];
  const dialect = DIALECTS.find((each) => each === givenDialect);
  if (givenDialect !== undefined && !dialect) {
    const shown = JSON.stringify(givenDialect);
    problems.push(`The setting openjd.dialect must be ${DIALECTS.join(" or ")}, not ${shown}.`);
  }
  // Lua has one kind of table, so Neovim may send an empty list as an empty object.
  const isTable = typeof givenCodes === "object" && givenCodes !== null;
  const codes: unknown[] = isTable ? Object.values(givenCodes) : [givenCodes ?? []].flat();
  for (const code of codes.filter((each) => !isWarningCode(each))) {
    problems.push(
      `The setting openjd.ignoreWarnings has ${JSON.stringify(code)}, which is not the code of a warning. The codes are ${WARNING_CODES.join(", ")}.`,
    );
  }
  return { options: { dialect, ignoreWarnings: codes.filter(isWarningCode) }, problems };
}

function isWarningCode(code: unknown): code is WarningCode {
  return WARNING_CODES.some((each) => each === code);
}

function memberOf(object: unknown, key: string): unknown {
  return (typeof object === "object" && object ? Reflect.get(object, key) : null) ?? undefined;
}

import type { Diagnostic, TextEdit } from "../common/diagnostics.js";
import { quote } from "../common/wording.js";
import type { Mention } from "./mentions.js";
import type { NameIndex } from "./name-index.js";
import { replaceInside } from "./spelling.js";
import type { NameKind, RenameRefusal, RenameResult } from "./types.js";

/** What a rename needs to know of a text, before its edits and after them. */
export interface Analysis {
  readonly text: string;
  readonly names: NameIndex;
  readonly diagnostics: readonly Diagnostic[];
}

/** The errors after which a part of the text is unread, so that a use could hide in it. */
const HIDING_ERRORS = /^(?:yaml-syntax|syntax|duplicate-key|document-too-\w+|too-many-errors)$/;

const IDENTIFIER = [/^[A-Za-z_]\w*$/, "Latin letters, digits and _, with no digit first"] as const;
const VARIABLE = [
  /^(?!(?:and|or|not|if|else|for|in|true|false|null)$)[a-z_]\w*$/,
  "Latin letters, digits and _, starting with a small letter or _, and no keyword",
] as const;
const FORMS: Readonly<Record<NameKind, readonly [RegExp, string]>> = {
  parameter: IDENTIFIER,
  "task-parameter": IDENTIFIER,
  file: IDENTIFIER,
  binding: VARIABLE,
  "loop-variable": VARIABLE,
  step: [/^\P{Cc}+$/u, "one line of text"],
};

/** Plans a rename, and tries it on a copy to prove that the template still means the same. */
export function planRename(
  before: Analysis,
  mention: Mention | undefined,
  newName: string,
  analyze: (text: string) => Analysis,
): RenameResult {
  const hiding = before.diagnostics.find((each) => mayHideUses(each, before.text));
  if (hiding) {
    const message = `Mend the error on line ${hiding.line} first, since it could hide a use of the name. ${hiding.message}`;
    return refuse("syntax", message);
  }
  if (!mention) return refuse("no-name", "There is no name here that the template defines.");
  const [form, wanted] = FORMS[mention.definition.kind];
  if (!form.test(newName)) {
    return refuse("invalid-name", `The name must be ${wanted}, unlike ${quote(newName)}.`);
  }
  const edits = before.names
    .relatedTo(mention)
    .map(({ node, span }) => replaceInside(node, span, newName));
  const after = analyze(applyEdits(before.text, edits));
  const added = addedError(before.diagnostics, after.diagnostics);
  if (added?.code === "duplicate-name" || isCaptured(before.names, after.names)) {
    return refuse("duplicate-name", `${quote(newName)} is already in use here. Choose another.`);
  }
  return added ? refuse("invalid-name", added.message) : { ok: true, edits };
}

function mayHideUses({ code, span }: Diagnostic, text: string): boolean {
  // Without quotes round it, YAML reads {{ x }} as a mapping.
  return HIDING_ERRORS.test(code) || (code === "wrong-type" && text.startsWith("{{", span.start));
}

export function refuse(code: RenameRefusal["code"], message: string): RenameResult {
  return { ok: false, error: { code, message } };
}

function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const { span, text: inserted } of edits) {
    result += text.slice(copied, span.start) + inserted;
    copied = span.end;
  }
  return result + text.slice(copied);
}

/** An error of a kind that its line had fewer of. A rename leaves every line where it was. */
function addedError(
  before: readonly Diagnostic[],
  after: readonly Diagnostic[],
): Diagnostic | undefined {
  const keyOf = ({ code, line }: Diagnostic): string => `${line} ${code}`;
  const unmatched = before.map(keyOf);
  for (const error of after.filter(({ severity }) => severity === "error")) {
    const index = unmatched.indexOf(keyOf(error));
    if (index < 0) return error;
    unmatched.splice(index, 1);
  }
  return undefined;
}

/** Whether a use has changed its definition, which between loop variables may be no error. */
function isCaptured(before: NameIndex, after: NameIndex): boolean {
  const patternOf = ({ mentions }: NameIndex): string => {
    const numbers = new Map<Mention["definition"], number>();
    return mentions
      .filter(({ definition }) => definition.kind === "loop-variable")
      .map(({ definition }) => {
        if (!numbers.has(definition)) numbers.set(definition, numbers.size);
        return numbers.get(definition);
      })
      .join();
  };
  return patternOf(before) !== patternOf(after);
}

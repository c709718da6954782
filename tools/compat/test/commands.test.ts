// Each transcript in commands/ is what the command of commit 3954b60 printed. Never change one to
// make it pass. An object may gain keys, and its messages may be reworded.
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { root } from "../../bootstrap/packages.mjs";
import { files } from "../commands/files.mjs";
import { parseTranscript, promisedIn, runLine } from "../transcripts.mjs";

const studio = realpathSync(mkdtempSync(join(tmpdir(), "compat-")));
afterAll(() => rmSync(studio, { recursive: true }));
for (const [path, content] of Object.entries(files)) {
  mkdirSync(dirname(join(studio, path)), { recursive: true });
  writeFileSync(join(studio, path), content);
}

const commands = join(root, "tools/compat/commands");
const transcripts = readdirSync(commands).filter((name) => name.endsWith(".txt"));

// The transcripts have POSIX paths.
describe.skipIf(process.platform === "win32").each(transcripts)("%s", (name) => {
  for (const { line, lines } of parseTranscript(readFileSync(join(commands, name), "utf8"))) {
    test(`vfx ${line}`, () => {
      expect(runLine(line, studio).map(promisedIn)).toMatchObject(lines.map(promisedIn));
    });
  }
});

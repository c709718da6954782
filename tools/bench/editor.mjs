// @ts-check
// Times the language server's answer to an edit, through its pipes, beside one checkTemplate of the
// same text. The two take turns, so that a busy machine slows both.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkTemplate } from "@org/openjd-template";

const SERVER = "../../packages/openjd-language-server/bin/openjd-language-server.js";
const TARGET = 2;
const SECONDS_A_ROW = 3;

/** @param {number} count */
function templateOfSteps(count) {
  const steps = Array.from(
    { length: count },
    (_, index) => `  - name: Layer${index}
    let: ["stem = path(RawParam.Scene).stem + '_${index}'"]
    parameterSpace:
      taskParameterDefinitions:
        - { name: Frame, type: INT, range: "{{ Param.Frames }}" }
    script:
      actions:
        onRun:
          command: render
          args: ["{{ Param.Scene }}", "{{ stem }}.{{ zfill(Task.Param.Frame, 4) }}.exr"]
`,
  );
  return `specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: Layers
parameterDefinitions:
  - { name: Scene, type: PATH }
  - { name: Frames, type: RANGE_EXPR, default: 1-100 }
steps:
${steps.join("")}`;
}

/** The least of a client: it sends messages, and waits for the server's next one. */
function connect() {
  const path = fileURLToPath(new URL(SERVER, import.meta.url));
  const child = spawn(process.execPath, [path, "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  /** @type {(message: any) => void} */
  let deliver = () => {};
  let unread = Buffer.alloc(0);
  child.stdout.on("data", (/** @type {Buffer} */ chunk) => {
    unread = Buffer.concat([unread, chunk]);
    const [header, length] =
      /^Content-Length: (\d+)\r\n\r\n/.exec(`${unread.subarray(0, 40)}`) ?? [];
    const end = (header?.length ?? Infinity) + Number(length ?? 0);
    if (unread.length < end) return;
    const body = unread.subarray(header?.length, end);
    unread = unread.subarray(end);
    deliver(JSON.parse(`${body}`));
  });
  return {
    /** @param {object} message @returns {Promise<any>} */
    exchange(message) {
      const body = JSON.stringify({ jsonrpc: "2.0", ...message });
      child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
      return new Promise((resolve) => {
        deliver = resolve;
      });
    },
    close: () => child.stdin.end(),
  };
}

/** @template T @param {number[]} times @param {() => T} work */
async function timed(times, work) {
  const start = performance.now();
  const result = await work();
  times.push(performance.now() - start);
  return result;
}

/** The median of the later half, in which both programs are warm. @param {number[]} times */
function typical(times) {
  const warm = times.slice(times.length >> 1).sort((a, b) => a - b);
  return warm[warm.length >> 1] ?? Number.NaN;
}

/**
 * Types a letter into the last `Param.` name, which breaks it, and takes the letter out again.
 * @param {ReturnType<typeof connect>} server @param {string} name @param {string} sound
 */
async function measure(server, name, sound) {
  const offset = sound.lastIndexOf("Param.") + "Param.".length;
  const broken = `${sound.slice(0, offset)}x${sound.slice(offset)}`;
  const lines = sound.slice(0, offset).split("\n");
  const start = { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
  const edits = [
    { range: { start, end: start }, text: "x" },
    { range: { start, end: { ...start, character: start.character + 1 } }, text: "" },
  ];
  const uri = `untitled:${encodeURIComponent(name)}`;
  const opened = { uri, languageId: "yaml", version: 0, text: sound };
  await server.exchange({ method: "textDocument/didOpen", params: { textDocument: opened } });

  /** @type {[number[], number[], number[]]} */
  const [checks, answers, completions] = [[], [], []];
  const deadline = performance.now() + SECONDS_A_ROW * 1000;
  for (let round = 0; round < 12 || performance.now() < deadline; round++) {
    const expected = await timed(checks, () => checkTemplate(round % 2 ? sound : broken));
    const params = {
      textDocument: { uri, version: round + 1 },
      contentChanges: [edits[round % 2]],
    };
    const answer = await timed(answers, () =>
      server.exchange({ method: "textDocument/didChange", params }),
    );
    const asked = { textDocument: { uri }, position: start };
    const completion = await timed(completions, () =>
      server.exchange({ id: round, method: "textDocument/completion", params: asked }),
    );
    const isRight = answer.params.diagnostics.length === expected.diagnostics.length;
    if (!isRight || !completion.result.length) throw new Error(`A wrong answer came for ${name}.`);
  }
  return { check: typical(checks), answer: typical(answers), completion: typical(completions) };
}

const TEMPLATES = {
  "examples/render.yaml": readFileSync(
    new URL("../../examples/render.yaml", import.meta.url),
    "utf8",
  ),
  "10 steps": templateOfSteps(10),
  "100 steps": templateOfSteps(100),
  "1,000 steps": templateOfSteps(1000),
};

const server = connect();
await server.exchange({ id: "start", method: "initialize", params: { capabilities: {} } });
console.log("| Template | Lines | checkTemplate | Diagnostics | Ratio | Completion | Ratio |");
console.log("|---|--:|--:|--:|--:|--:|--:|");
let worst = 0;
for (const [name, text] of Object.entries(TEMPLATES)) {
  const { check, answer, completion } = await measure(server, name, text);
  const cells = [answer, completion].map(
    (time) => `${time.toFixed(2)} ms | ${(time / check).toFixed(2)}`,
  );
  console.log(
    `| ${name} | ${text.split("\n").length - 1} | ${check.toFixed(2)} ms | ${cells.join(" | ")} |`,
  );
  worst = Math.max(worst, answer / check);
}
server.close();
console.log(
  `\nThe worst ratio for diagnostics is ${worst.toFixed(2)}. The target is ${TARGET} at most.`,
);

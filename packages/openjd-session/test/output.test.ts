import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ActionOutput } from "../src/output/action-output.js";
import { Secrets } from "../src/output/secrets.js";

/** What an action's output comes to, if it arrives in these pieces. */
function read(...chunks) {
  const [variables, faults] = [[], []];
  const context = {
    secrets: new Secrets(),
    setsRedactedVariables: true,
    setVariable: (name, value) => variables.push([name, value]),
  };
  const output = new ActionOutput(context, (problem) => faults.push(problem));
  const buffers = [...chunks.map((chunk) => Buffer.from(chunk)), undefined];
  const events = buffers.flatMap((chunk) => [...output.read(chunk)]);
  const lines = events.filter(({ type }) => type === "line").map(({ text }) => text);
  const others = events.filter(({ type }) => type !== "line");
  return { lines, others, variables, faults, reason: output.reason };
}

function inPieces(text, size) {
  const bytes = Buffer.from(text);
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

describe("lines", () => {
  test.each([
    ["a\r\nb\n\nc", ["a", "b", "", "c"]],
    ["a\rb\r\r\n", ["a\rb\r"]],
    ["é😀\ufeff\n", ["é😀\ufeff"]],
    [[0x61, 0xff, 0xc3, 0x28, 0xe2, 0x82], ["a\\xff\\xc3(\\xe2\\x82"]],
    [[0xc0, 0x80, 0xed, 0xa0, 0x80], ["\\xc0\\x80\\xed\\xa0\\x80"]],
    [[0xe0, 0x80, 0x80, 0xf4, 0x90, 0x80, 0x80], ["\\xe0\\x80\\x80\\xf4\\x90\\x80\\x80"]],
    ["", []],
  ])("%j, at once and byte by byte", (bytes, lines) => {
    expect(read(bytes).lines).toEqual(lines);
    expect(read(...inPieces(bytes, 1)).lines).toEqual(lines);
  });

  test("any bytes can be recovered from their text, however they arrive", () => {
    const byte = fc.oneof(fc.integer({ min: 0x7f, max: 0xff }), fc.constantFrom(0x80, 0x90, 0xa0));
    fc.assert(
      fc.property(
        fc.array(byte, { minLength: 1 }),
        fc.integer({ min: 1, max: 5 }),
        (bytes, size) => {
          const [line] = read(...inPieces(bytes, size)).lines;
          const parts = line
            .split(/\\x(..)/)
            .map((part, at) => Buffer.from(part, at % 2 ? "hex" : "utf8"));
          expect([...Buffer.concat(parts)]).toEqual(bytes);
          expect([line]).toEqual(read(bytes).lines);
        },
      ),
    );
  });

  test("no more than one piece of an endless line is held back", () => {
    const output = new ActionOutput({ secrets: new Secrets() }, () => {});
    const events = Array.from({ length: 5 }, () => [...output.read(Buffer.alloc(200_000, "x"))]);
    const given = events.flat().reduce((sum, { text }) => sum + text.length, 0);
    expect(1_000_000 - given).toBeLessThanOrEqual(64_000);
  });

  test("a long line is split between characters, and no piece is a message", () => {
    const text = `a${"😀".repeat(50_000)}`;
    const { lines } = read(...inPieces(`${text}\nnext\n`, 9999));
    expect(lines.pop()).toBe("next");
    expect(lines.join("")).toBe(text);
    expect(lines.every((line) => line.length <= 64_000 && line.isWellFormed())).toBe(true);
    expect(read(`${"x".repeat(64_000)}openjd_env: A=1\n`).variables).toEqual([]);
  });
});

describe("messages", () => {
  test.each([
    ["openjd_env: A=b", "A", "b"],
    ["openjd_env:  \t_a1= b=c ", "_a1", " b=c "],
    ["openjd_env: A=", "A", ""],
    ['openjd_env: A="b"', "A", '"b"'],
    ['openjd_env: "A=b\\nc\\u00e9"', "A", "b\ncé"],
    ["openjd_unset_env:  A", "A", undefined],
  ])("%s sets %s, and stays in the log", (line, name, value) => {
    expect(read(line)).toMatchObject({ lines: [line], variables: [[name, value]], faults: [] });
  });

  test.each([
    "openjd_env: A",
    "openjd_env: 1A=b",
    "openjd_env: A =b",
    "openjd_env: A=\0",
    'openjd_env: "A=b',
    "openjd_env: ",
    "openjd_env",
    "openjd_env:A=b",
    "openjd_env A=b",
    "openjd_env : A=b",
    " openjd_env: A=b",
    "OPENJD_ENV: A=b",
    "openjd_unset_env: A=b",
    "openjd_unset_env: A B",
    "Openjd_Unset_Env: A",
  ])("%j fails the action", (line) => {
    expect(read(line)).toMatchObject({
      lines: [line],
      variables: [],
      faults: [expect.any(String)],
    });
  });

  test.each([
    "openjd_environment: A=b",
    "OPENJD_ENV=production",
    "say openjd_env: A=b",
    "openjd_status:x",
    " openjd_progress: 5",
    "openjd_fail: ",
  ])("%j is plain text", (line) => {
    expect(read(line)).toEqual({ lines: [line], others: [], variables: [], faults: [] });
  });

  test("progress, status and the reason for a failure", () => {
    const { others, reason } = read(
      "openjd_progress: 12.5\nopenjd_status: a b\nopenjd_fail: why\n",
    );
    expect(others).toEqual([
      { type: "progress", percent: 12.5 },
      { type: "status", text: "a b" },
    ]);
    expect(reason).toBe("why");
  });

  test.each(["101", "-1", "nan", "0x10", "5%", " "])("a progress of %j is remarked on", (text) => {
    expect(read(`openjd_progress: ${text}`)).toMatchObject({
      others: [{ type: "notice" }],
      faults: [],
    });
  });

  test("a log level above INFO hides the output, and messages still count", () => {
    const level = (name) => `openjd_session_runtime_loglevel: ${name}`;
    const { lines, variables } = read(
      `${level("ERROR")}\na\nopenjd_env: A=1\n${level("DEBUG")}\nb\n`,
    );
    expect(lines).toEqual([level("ERROR"), "b"]);
    expect(variables).toEqual([["A", "1"]]);
  });

  test("variables are bounded, though one may be set any number of times", () => {
    const setting = (nameOf) =>
      Array.from({ length: 200 }, (_, at) => `openjd_env: ${nameOf(at)}=${"x".repeat(50_000)}\n`);
    expect(read(...setting(() => "A")).faults).toEqual([]);
    expect(read(...setting((at) => `A${at}`)).faults[0]).toMatch(/more variables/);
  });
});

describe("secrets", () => {
  const declare = (value) => `openjd_redacted_env: K=${value}\n`;

  test.each([
    [["abc"], "1abc2abc", "1********2********"],
    [["abc"], "abcabc", "********"],
    [["aba"], "-ababa-", "-********-"],
    [["abc", "cde", "f"], "abcdef.", "********."],
    [["a.*"], "abc a.*", "abc ********"],
    [[""], "abc", "abc"],
    [['q"\\é'], 'q\\"\\\\é q\\"\\\\\\u00e9', "******** ********"],
  ])("%j in %s", (values, line, shown) => {
    expect(read(...values.map(declare), line).lines.at(-1)).toBe(shown);
  });

  test("of several lines, the inner ones are hidden only as whole lines", () => {
    const message = 'openjd_redacted_env: "K=one\\r\\ntwo\\nthr\\u0065e"\n';
    const { lines, variables } = read(message, "<one\r\ntwo\nthree>\n<two>\n");
    expect(lines).toEqual([
      'openjd_redacted_env: "K=********"',
      "<********",
      "********",
      "********>",
      "<two>",
    ]);
    expect(variables).toEqual([["K", "one\r\ntwo\nthree"]]);
  });

  test.each([
    ["openjd_redacted_env: 1K=hunter2", 0],
    ["openjd_redacted_env: K =hunter2", 0],
    ["openjd_redacted_env: hunter2", 0],
    ['openjd_redacted_env: "K=hunter2', 0],
    ["openjd_redacted_env:K=hunter2", 1],
    ["openjd_redacted_env K=hunter2", 1],
    ["openjd_redacted_env hunter2", 1],
    ["  openjd_redacted_env: K=hunter2", 1],
    ["OPENJD_REDACTED_ENV: K=hunter2", 1],
  ])("%j sets nothing, and is hidden", (line, faults) => {
    const result = read(`${line}\nlater hunter2\n`);
    expect(JSON.stringify(result)).not.toContain("hunter2");
    expect(result.variables).toEqual([]);
    expect(result.faults).toHaveLength(faults);
  });

  test("a shell's trace does not give it away before it is declared", () => {
    const { lines } = read("+ echo 'openjd_redacted_env: K=hunter2'\n");
    expect(lines).toEqual(["+ echo 'openjd_redacted_env: K=********"]);
  });

  test("it is hidden wherever a read ends", () => {
    const text = `${declare("sécret")}a sécret b\nopenjd_status: sécret\n`;
    for (let size = 1; size < 40; size++) {
      const { lines, others } = read(...inPieces(text, size));
      expect(lines.slice(0, 2)).toEqual(["openjd_redacted_env: K=********", "a ******** b"]);
      expect(others).toEqual([{ type: "status", text: "********" }]);
    }
  });

  test("it is hidden wherever a long line is split", () => {
    for (const size of [1000, 64_003, 1e6]) {
      for (let before = 63_985; before < 64_010; before++) {
        const line = `${".".repeat(before)}hunter2hunter2${".".repeat(70_000)}hunter2`;
        const { lines } = read(declare("hunter2"), ...inPieces(line, size));
        const shown = lines.slice(1).join("").replace(/\*+/g, "*");
        expect(shown === line.replace(/(?:hunter2)+/g, "*")).toBe(true);
      }
    }
  });

  test("one that is longer than a line is set and hidden whole", () => {
    const value = Array.from({ length: 40_000 }, (_, index) => index).join("");
    const { lines, variables } = read(...inPieces(`${declare(value)}<${value}>\n`, 65_536));
    expect(variables).toEqual([["K", value]]);
    expect(lines.join("").replace(/\*+/g, "*")).toBe("openjd_redacted_env: K=*<*>");
  });

  test("past the limits, the action fails and nothing more is shown", () => {
    const tooLong = read(...inPieces(`${declare("z".repeat(1_100_000))}zzz\n`, 65_536));
    expect(tooLong).toMatchObject({ lines: [], faults: [expect.stringContaining("1 MB")] });
    const many = Array.from({ length: 12 }, (_, at) => declare(`${at}:${"z".repeat(900_000)}`));
    const tooMany = read(...many, "openjd_status: 11:z\n11:z\n");
    expect(tooMany.faults[0]).toMatch(/more secrets/);
    expect(JSON.stringify([tooMany.lines, tooMany.others])).not.toContain(":z");
  });
});

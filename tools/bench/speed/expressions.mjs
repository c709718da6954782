import { strictEqual } from "node:assert";
import { ExprValue, parseExpression, SymbolTable } from "@org/openjd-expr";
import { geometricMean, nanoseconds } from "../measure.mjs";
import { inRust } from "../peers/peers.mjs";
import { detail, duration, fasterThan, times } from "./report.mjs";

const symbolsAt = (frame, take) => [
  ["Task.Param.Frame", "int", `${frame}`],
  ["Task.Param.Frames", "range_expr", `${frame}-${frame + 23}`],
  ["Param.Width", "int", "4096"],
  ["Param.Columns", "int", "6"],
  ["Param.Rate", "float", "29.97"],
  ["Param.Denoise", "bool", "true"],
  ["Param.Take", "string", take],
  ["Param.Camera", "path", "/jobs/orchard/cameras/crane_left.abc"],
  ["Param.Plate", "path", "/jobs/orchard/plates/bg.%05d.dpx"],
  ["Param.Passes", "list[string]", ["rgba", "z", "motion", "id", "rgba", "fog"]],
];

const pad = (number, width) => String(number).padStart(width, "0");

/** Each has the same work in JavaScript that checks no types, overflow or budget. */
const WORKLOADS = [
  ["symbol", "Param.Take", (v) => v.Take],
  [
    "tile edge",
    "Param.Width * (Task.Param.Frame % Param.Columns + 1) // Param.Columns",
    (v) => Math.floor((v.Width * ((v.Frame % v.Columns) + 1)) / v.Columns),
  ],
  ["seconds", "round(Task.Param.Frame / Param.Rate, 2)", (v) => (v.Frame / v.Rate).toFixed(2)],
  [
    "choice",
    "'high' if Param.Denoise and Param.Width > 2048 and Param.Take != '' else 'low'",
    (v) => (v.Denoise && v.Width > 2048 && v.Take !== "" ? "high" : "low"),
  ],
  [
    "slate",
    "Param.Take.split('-')[0].upper() + ' f' + zfill(Task.Param.Frame, 5)",
    (v) => `${v.Take.split("-")[0].toUpperCase()} f${pad(v.Frame, 5)}`,
  ],
  [
    "cache path",
    "Param.Camera.parent / Param.Take / (Param.Camera.stem + '.usd')",
    (v) =>
      `${v.Camera.slice(0, v.Camera.lastIndexOf("/"))}/${v.Take}${v.Camera.slice(v.Camera.lastIndexOf("/"), v.Camera.lastIndexOf("."))}.usd`,
  ],
  [
    "plate",
    "Param.Plate.with_number(Task.Param.Frame)",
    (v) => v.Plate.replace("%05d", pad(v.Frame, 5)),
  ],
  [
    "take number",
    "int(re_search(Param.Take, r'-t(\\d+)')[1])",
    (v) => Number(/-t(\d+)/.exec(v.Take)[1]),
  ],
  [
    "pass flags",
    "flatten([['--aov', name] for name in Param.Passes if name != 'id'])",
    (v) => v.Passes.filter((name) => name !== "id").flatMap((name) => ["--aov", name]),
  ],
  [
    "plate list",
    "repr_sh([Param.Plate.with_number(n) for n in Task.Param.Frames])",
    (v) =>
      Array.from({ length: 24 }, (_, n) => v.Plate.replace("%05d", pad(v.Frame + n, 5))).join(" "),
  ],
  [
    "pass names",
    "unique(sorted(Param.Passes)).join('+')",
    (v) => [...new Set(v.Passes.toSorted())].join("+"),
  ],
  [
    "long loop",
    "len([n for n in range(Task.Param.Frame * 5) if n % 24 < Param.Columns])",
    (v) =>
      Array.from({ length: v.Frame * 5 }, (_, n) => n).filter((n) => n % 24 < v.Columns).length,
  ],
];

// Two sets of values take turns, as from task to task.
const sets = [symbolsAt(1207, "orchard-t04-crane"), symbolsAt(1208, "orchard-t11-dolly")];
const typed = sets.map((rows) =>
  rows.map(([name, type, value]) => [name, new ExprValue(value, type)]),
);
const options = typed.map((entries) => ({
  values: new SymbolTable(Object.fromEntries(entries)),
  pathFormat: "POSIX",
}));
const plain = typed.map((entries) =>
  Object.fromEntries(entries.map(([name, value]) => [name.split(".").at(-1), value.item()])),
);
const evaluate = (parsed) => (index) => parsed.evaluate(options[index & 1]);

export function expressions() {
  // The engine sees every workload before any is timed, as it would in a real program.
  for (const [, source] of WORKLOADS) nanoseconds(evaluate(parseExpression(source)), 1);
  detail("workload", "evaluate", "parse and evaluate", "over plain JavaScript");
  const rows = WORKLOADS.map(([name, source, byHand]) => {
    const parsed = parseExpression(source);
    const value = parsed.evaluate(options[0]);
    const rust = inRust(source, sets[0]);
    if (rust) strictEqual(`${value}`, rust.text);
    strictEqual(`${value.type.typeCode === "LIST" ? value.item() : value}`, `${byHand(plain[0])}`);
    const warm = nanoseconds(evaluate(parsed));
    const cold = nanoseconds((index) => parseExpression(source).evaluate(options[index & 1]));
    const row = {
      name,
      warm: rust?.evaluate / warm,
      cold: rust?.parseAndEvaluate / cold,
      distance: warm / nanoseconds((index) => byHand(plain[index & 1])),
    };
    const cell = (time, ratio) => duration(time) + (rust ? `, ${times(ratio)}` : "");
    detail(name, cell(warm, row.warm), cell(cold, row.cold), times(row.distance));
    return row;
  });

  const mean = (key, some = rows) => geometricMean(some.map((row) => row[key]));
  const crate = "the Rust crate";
  fasterThan("Evaluate, mean", crate, mean("warm"), 10);
  fasterThan("Evaluate, worst workload", crate, Math.min(...rows.map(({ warm }) => warm)), 3);
  fasterThan("Parse and evaluate, mean", crate, mean("cold"), 3);
  const others = rows.filter(({ name }) => name !== "take number");
  if (mean("warm"))
    detail(
      `Without the regex, the means are ${times(mean("warm", others))} and ${times(mean("cold", others))}.`,
    );
  detail(`Evaluating takes ${times(mean("distance"))} the time of plain JavaScript.`);
}

/** Single calls, whose time is the built-in's own work and not the evaluator's. */
const SLOWEST_CALLS = [
  "Param.Rate ** 2.2",
  "len(range_expr('1-100:2,200-300'))",
  "Param.Take.title()",
  "repr_json(Param.Passes)",
  "Param.Take.replace('-', '_').lower()",
];

export function slowest() {
  for (const source of SLOWEST_CALLS) {
    const parsed = parseExpression(source);
    const rust = inRust(source, sets[0]);
    if (rust) strictEqual(`${parsed.evaluate(options[0])}`, rust.text);
    fasterThan(source, "the Rust crate", rust?.evaluate / nanoseconds(evaluate(parsed)), 3);
  }
}

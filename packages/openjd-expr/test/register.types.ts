// Compiled by `tsc`, and never run: `register` infers its function's arguments.
import { ExprType, type ExprValue, type FunctionImpl, getDefaultLibrary } from "../src/index.js";

type Same<A, B> = [A, B] extends [B, A] ? true : false;
const is =
  <Expected>() =>
  <Actual>(_: Actual, same: Same<Actual, Expected>): boolean =>
    same;

const untyped: FunctionImpl = (...args) => args.length;
const names: string[] = ["int"];

getDefaultLibrary()
  .register("seconds", ["float"], "float", (frames) => frames.item() / 24)
  .register("a", ["path", "int"], "bool", (path, count) => [
    is<string>()(path.item(), true),
    is<number | bigint>()(count.item(), true),
  ])
  .register("b", ["list[list[float]]", "string? | bool"], "bool", (rows, option) => [
    is<number[][]>()(rows.item(), true),
    is<string | boolean | null>()(option.item(), true),
  ])
  // @ts-expect-error A string has no such method.
  .register("c", ["string"], "string", (text) => text.item().toFixed())
  .register("d", [ExprType.INT, "T"], "int", (a: ExprValue, b: ExprValue) => [a, b])
  .register("e", names, "int", (a, b) => [a.item(), b.item()])
  .register("f", ["int"], "int", untyped);

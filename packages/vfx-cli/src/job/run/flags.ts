import type { Shard } from "@org/openjd-session";
import type { OutputFlags, SessionFlags } from "../flags.js";

export type TimestampFormat = "relative" | "local" | "utc";

export interface RunFlags extends SessionFlags, OutputFlags {
  readonly shard?: Shard;
  readonly keepGoing?: boolean;
  readonly workingDir?: string;
  readonly preserve?: boolean;
  readonly verbose?: boolean;
  readonly timestampFormat?: TimestampFormat;
}

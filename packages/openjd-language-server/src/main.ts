import { createConnection } from "vscode-languageserver/node";
import manifest from "../package.json" with { type: "json" };
import { serve } from "./server.js";

const NAME = "openjd-language-server";
const USAGE = `Usage: ${NAME} --stdio

A language server for Open Job Description templates, in YAML and JSON.
An editor starts it. To check a template from a shell, use \`vfx job check\`.

Options:
  --stdio        speak the protocol on standard input and output
  -V, --version  print the version
  -h, --help     print this help`;

/** Some editors add the id of their process, which the protocol's library reads for itself. */
const KNOWN_ARGUMENT = /^(?:--stdio|--clientProcessId(?:=\d+)?|\d+)$/;

/** Runs the program with the arguments that follow its name. */
export function main(args: readonly string[]): void {
  const unknown = args.find((each) => !KNOWN_ARGUMENT.test(each));
  if (args.includes("--help") || args.includes("-h")) {
    console.log(USAGE);
  } else if (args.includes("--version") || args.includes("-V")) {
    console.log(manifest.version);
  } else if (unknown === undefined && args.includes("--stdio")) {
    serve(createConnection(process.stdin, process.stdout), {
      name: NAME,
      version: manifest.version,
    });
  } else {
    const problem = unknown === undefined ? "--stdio is missing" : `unknown argument ${unknown}`;
    console.error(`error: ${problem}\n\n${USAGE}`);
    process.exitCode = 2;
  }
}

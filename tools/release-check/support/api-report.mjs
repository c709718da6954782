// @ts-check
// Runs api-extractor on one entry point. It takes one at a time, so they share one configuration.
import { mkdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { root } from "../../bootstrap/packages.mjs";
import { emptyFolder } from "./harness.mjs";

const settings = JSON.parse(
  readFileSync(new URL("../api-extractor.json", import.meta.url), "utf8"),
);

/**
 * Compares an entry point with its report, or rewrites the report. Gives the problems found.
 * @param {import("./entries.mjs").Entry} entry
 */
export function extractApi({ library, id, types }, { update = false } = {}) {
  mkdirSync(join(library.folder, "etc"), { recursive: true });
  const config = ExtractorConfig.prepare({
    configObject: {
      ...settings,
      projectFolder: library.folder,
      mainEntryPointFilePath: join(library.folder, types),
      apiReport: {
        ...settings.apiReport,
        reportFileName: id.replace("/", "."),
        reportTempFolder: emptyFolder("api"),
      },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(library.folder, "package.json"),
  });
  /** @type {string[]} */
  const problems = [];
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel !== "error") return;
      if (id !== library.id && isInMainEntry(message, library)) return;
      const { sourceFilePath = library.folder, sourceFileLine = 1, text } = message;
      problems.push(`${relative(root, sourceFilePath)}:${sourceFileLine}: ${text}`);
    },
  });
  if (apiReportChanged && !update) {
    problems.push("The API differs from its report. If that is meant, run: npm run api:update");
  }
  return problems;
}

/**
 * A subpath may mention a type without exporting it, if the package's main entry does.
 * @param {{ messageId: string, text: string }} message
 * @param {{ id: string, folder: string }} library
 */
function isInMainEntry({ messageId, text }, library) {
  if (messageId !== "ae-forgotten-export") return false;
  const [, name] = /"(\w+)"/.exec(text) ?? [];
  const report = readFileSync(join(library.folder, "etc", `${library.id}.api.md`), "utf8");
  return new RegExp(`^export (?:[a-z]+ )+${name}\\b`, "m").test(report);
}

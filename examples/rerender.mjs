// Reads a Ramses working folder, finds the frames that the render of its latest published scene
// lacks, and previews the job that renders only those.
//
//   node examples/rerender.mjs WORKING_FOLDER FRAMES
import { readdir, readFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { createJob } from "@org/openjd-template";
import { LoosePathSequence } from "@org/pathseq";
import { checkSequence } from "@org/pathseq/fs";
import { formatOpenJDRange } from "@org/pathseq/notations";
import { latestVersion } from "@org/ramses-naming";
import { reprSh } from "@org/shell-repr";

function stop(message, status) {
  console.error(message);
  process.exit(status);
}

const [folder, frames] = process.argv.slice(2);
if (!frames) stop("usage: node rerender.mjs WORKING_FOLDER FRAMES", 2);

const versions = join(folder, "_versions");
const scene = latestVersion(await readdir(versions), "PUB");
if (!scene) stop(`${versions} has no published version.`, 1);

const renders = join(folder, "_preview");
const render = LoosePathSequence.parse(join(renders, `${parse(scene).name}.${frames}####.png`));
const { missing, empty } = await checkSequence(render);
// A file of zero bytes is what a crashed render leaves.
const wanted = missing.union(empty);
if (wanted.length === 0) stop(`${render.name} is complete.`, 0);

const template = await readFile(new URL("chunks.yaml", import.meta.url), "utf8");
const job = createJob(template, {
  parameters: {
    Scene: join(versions, scene),
    OutputDir: renders,
    Frames: formatOpenJDRange(wanted).text,
  },
});

console.log(`${job.name}: frames ${wanted}`);
for (const { command, args } of job.steps[0].tasks) console.log(reprSh([command, ...args]));

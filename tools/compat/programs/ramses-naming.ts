import {
  type Block,
  createNaming,
  type FileFields,
  type FileName,
  type FileNameBlock,
  type FolderFields,
  type FolderName,
  type FolderOptions,
  type FolderPaths,
  folderPaths,
  formatFileName,
  formatFolderName,
  formatMasterMedia,
  type ItemType,
  latestVersion,
  type MasterMedia,
  type MasterMediaBlock,
  type MasterMediaFields,
  markRestored,
  type Naming,
  NamingError,
  type NamingOptions,
  nextVersion,
  type Parsed,
  type Patterns,
  type Problem,
  type ProblemCode,
  parseFileName,
  parseFolderName,
  parseMasterMedia,
  patterns,
  type Result,
  readRestored,
  readVersion,
  type Span,
  sameName,
  setVersion,
  states,
  stripRestored,
  stripVersion,
  toId,
  validateId,
  validateName,
  validateResource,
} from "@org/ramses-naming";

function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw new NamingError(result.error);
  return result.value;
}

const name = "TI_S_SH010_COMP_bg_WIP003.nk";
const file: FileName = unwrap(parseFileName(name));
const { source, spans }: Parsed<FileNameBlock> = file;
const type: ItemType = file.type;
console.log(file.project, type, file.item, file.step, file.resource, file.state, file.version); // → TI S SH010 COMP bg WIP 3
console.log(file.extension, source, spans.item); // → nk TI_S_SH010_COMP_bg_WIP003.nk { start: 5, end: 10 }
const fields: FileFields = { ...file, item: "SH020", version: 12 };
console.log(formatFileName(fields)); // → TI_S_SH020_COMP_bg_WIP012.nk

const folder: FolderName = unwrap(parseFolderName("TI_A_SWORD_MOD"));
const asset: FolderFields = { project: "TI", type: "A", item: "SHIELD", step: folder.step ?? "" };
const place: FolderOptions = { root: "/show/TI", group: "Props" };
const { working, preview, published, versions }: FolderPaths = folderPaths(asset, place);
console.log(formatFolderName(asset), working); // → TI_A_SHIELD_MOD /show/TI/04-ASSETS/Props/TI_A_SHIELD/TI_A_SHIELD_MOD
console.log([preview, published, versions].map((path) => path.slice(working.length))); // → [ '/_preview', '/_published', '/_versions' ]

const media: MasterMedia = unwrap(parseMasterMedia("TI_h264-srgb_1920x1080p_24fps_fr_enst.mp4"));
const block: MasterMediaBlock = "frameRate";
console.log(media.codec, media.colorSpace, media.width, media.height, media.scan, media[block]); // → h264 srgb 1920 1080 p 24
const master: MasterMediaFields = { ...media, frameRate: 23.976 };
console.log(formatMasterMedia(master), media.language, media.subtitles); // → TI_h264-srgb_1920x1080p_23.976fps_fr_enst.mp4 fr en

console.log(readVersion(name), stripVersion(name), setVersion(name, 7, "OK")); // → 3 TI_S_SH010_COMP_bg.nk TI_S_SH010_COMP_bg_OK007.nk
console.log(nextVersion(name), latestVersion([name, nextVersion(name, "PUB")], "WIP")); // → TI_S_SH010_COMP_bg_WIP004.nk TI_S_SH010_COMP_bg_WIP003.nk
const restored = markRestored(name);
console.log(restored, readRestored(restored), stripRestored(restored)); // → TI_S_SH010_COMP_bg+restored-v3+.nk 3 TI_S_SH010_COMP_bg.nk
console.log(sameName(name, name.toLowerCase()), toId("Épée longue"), `${states}`); // → true EpeeLongue NO,STB,TODO,WIP,OK,PUB,V
console.log(validateId("A_B").ok, validateName("My film").ok, validateResource("a b").ok); // → false true true
const {
  fileName,
  fileVersion,
  masterMedia,
  id,
  resource,
  version,
  name: longName,
}: Patterns = patterns;
console.log(fileName.test(name), fileVersion.test(name), masterMedia.test(name), id.test("A")); // → true true false true
console.log(resource.test("a b"), version.test("WIP003"), longName.test("My film")); // → true true true

const options: NamingOptions = { states: ["CHK"], numericIds: true };
const studio: Naming = createNaming(options);
console.log(unwrap(studio.parseFileName("TI_S_010_COMP_CHK002.nk")).state, `${studio.states}`); // → CHK NO,STB,TODO,WIP,OK,PUB,V,CHK
console.log(
  Object.keys(studio).includes("nextVersion"),
  studio.nextVersion("TI_S_010_COMP_CHK002.nk"),
); // → true TI_S_010_COMP_CHK003.nk

try {
  unwrap(parseFileName("TI_S_010_COMP.nk"));
} catch (error) {
  if (!(error instanceof NamingError)) throw error;
  const problem: Problem = error;
  const where: [ProblemCode, Block, Span] = [problem.code, problem.block, problem.span];
  console.log(error.name, ...where, problem.suggestion); // → NamingError looks-like-version item { start: 5, end: 8 } TI_S_ID-010_COMP.nk
}

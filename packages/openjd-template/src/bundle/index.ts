export { type CheckBundleOptions, checkBundle } from "./check-bundle.js";
export { type BundleJobOptions, createBundleJob } from "./create-bundle-job.js";
export {
  BUNDLE_FILE_NAMES,
  type Bundle,
  type BundleFile,
  type BundleFolder,
  bundleOf,
} from "./files.js";
export type { BundleOptions } from "./open-bundle.js";
export { namesInValuesFile } from "./values-file.js";

export { summarizeJob } from "./summarize-job.js";
export type {
  EnvironmentSummary,
  JobPath,
  JobPaths,
  JobSummary,
  ParameterSummary,
  StepSummary,
  ValueSource,
} from "./types.js";

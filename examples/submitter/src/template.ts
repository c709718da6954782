import {
  escapeFormatString,
  type JobParameterSpec,
  type JobTemplate,
  toParameterName,
} from "@org/openjd-template";

/** What the submitter has read from the artist's scene. None of its text can be trusted. */
export interface Scene {
  readonly title: string;
  readonly path: string;
  /** The settings that the artist may change for each job, by label. */
  readonly settings: Readonly<Record<string, number>>;
}

export function templateFor(scene: Scene): JobTemplate {
  const parameters: JobParameterSpec[] = [
    { name: "Frames", type: "RANGE_EXPR", default: "1001-1100" },
    { name: "Samples", type: "INT", default: 64, minValue: 1, maxValue: 4096 },
  ];
  const args = ["{{ Task.Param.Frame }}", "--samples", "{{ Param.Samples }}"];
  for (const [label, value] of Object.entries(scene.settings)) {
    const name = toParameterName(
      label,
      parameters.map((each) => each.name),
    );
    parameters.push({ name, type: "FLOAT", default: value, userInterface: { label } });
    args.push("--set", `${escapeFormatString(label)}={{ Param.${name} }}`);
  }
  return {
    specificationVersion: "jobtemplate-2023-09",
    extensions: ["EXPR"],
    name: escapeFormatString(scene.title),
    parameterDefinitions: parameters,
    steps: [
      {
        name: "Render",
        parameterSpace: {
          taskParameterDefinitions: [{ name: "Frame", type: "INT", range: "{{ Param.Frames }}" }],
        },
        script: {
          actions: {
            onRun: { command: "render", args: [escapeFormatString(scene.path), ...args] },
          },
        },
      },
    ],
  };
}

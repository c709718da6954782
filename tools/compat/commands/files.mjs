// @ts-check
// The folder in which the transcripts run.

const JOB = `specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: Render
parameterDefinitions:
  - { name: Scene, type: PATH, default: a.blend }
  - { name: Frames, type: RANGE_EXPR, default: 1-2 }
steps:
  - name: Render
    parameterSpace:
      taskParameterDefinitions: [{ name: Frame, type: INT, range: "{{ Param.Frames }}" }]
    script:
      actions:
        onRun: { command: render, args: ["{{ Param.Scene }}", "{{ Task.Param.Frame }}"] }
  - name: Review
    script:
      embeddedFiles: [{ name: Run, type: TEXT, filename: run.sh, runnable: true, data: review }]
      actions:
        onRun:
          command: "{{ Task.File.Run }}"
          timeout: 60
          cancelation: { mode: NOTIFY_THEN_TERMINATE, notifyPeriodInSeconds: 5 }
`;

const ENVIRONMENT = `specificationVersion: environment-2023-09
environment:
  name: Studio
  variables: { SHOW: demo }
  script: { actions: { onEnter: { command: mount }, onExit: { command: unmount } } }
`;

const RULE = { source_path_format: "POSIX", source_path: "/show", destination_path: "Z:/" };
const COMP = "TI/05-SHOTS/TI_S_SH010/TI_S_SH010_COMP";

const WITH_CONTENT = [
  ...["0001", "0002", "0005"].map((frame) => `render/a.${frame}.exr`),
  ...["render/notes.txt", "render/.lock", "render/old/b.1.png", "render/old/b.3.png"],
  ...["odd/k_v01.png", "odd/k_v02.png", "odd/s.1.25.vdb", "odd/s.1.50.vdb"],
  ...["1001.1", "1001.2", "1002.1", "1002.2"].map((numbers) => `grid/t.${numbers}.exr`),
  ...["PUB001", "WIP002", "bg_CHK007"].map((end) => `${COMP}/_versions/TI_S_SH010_COMP_${end}.nk`),
  ...["SH010_COMP_my_test.nk", "SH020_COMP.1001.exr", "SH020_COMP.1002.exr"].map(
    (end) => `${COMP}/TI_S_${end}`,
  ),
];

/** @type {Record<string, string>} */
export const files = {
  "job.yaml": JOB,
  "wrong.yaml": JOB.replace("Param.Scene", "Param.Scnee"),
  "warned.yaml": JOB.replace("name: Review", 'name: "Review {{"'),
  "studio.yaml": ENVIRONMENT,
  "values.yaml": "Scene: /show/b.blend\nFrames: '7'\n",
  "rules.json": JSON.stringify({ version: "pathmapping-1.0", path_mapping_rules: [RULE] }),
  "frames.txt": "c.08.png\nc.09.png\nC.11.png\n",
  "sequences.txt": "a.1-2##.exr\n",
  "names.txt": "TI_A_SWORD_MOD\n",
  "render/a.0003.exr": "",
  ...Object.fromEntries(WITH_CONTENT.map((path) => [path, "pixels"])),
};

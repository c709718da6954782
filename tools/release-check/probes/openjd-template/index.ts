import { checkTemplate, createJob } from "@org/openjd-template";

const template = `
specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: Probe
steps:
  - name: Render
    parameterSpace:
      taskParameterDefinitions: [{ name: Frame, type: INT, range: 1-100 }]
    script:
      actions:
        onRun: { command: render, args: ["{{ Task.Param.Frame * 2 }}"] }
`;
console.log(`${createJob(template).steps[0]?.tasks.at(20)?.args}`); // → 42
console.log(`${checkTemplate(template.replace("Param.Frame", "Param.Fame")).ok}`); // → false

// @ts-expect-error: this would pass if the types were lost.
createJob satisfies number;

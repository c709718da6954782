import { runJob, type SessionEvent } from "@org/openjd-session";
import { createJob } from "@org/openjd-template";

const job = createJob(`
specificationVersion: jobtemplate-2023-09
name: Probe
steps: [{ name: Greet, script: { actions: { onRun: { command: echo, args: [hello] } } } }]
`);

function onEvent(event: SessionEvent): void {
  if (event.type === "line") console.log(event.text); // → hello
}
runJob(job, { onEvent }).then(({ outcome }) => console.log(outcome)); // → succeeded

// @ts-expect-error: this would pass if the types were lost.
runJob satisfies number;

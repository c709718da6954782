import type { ActionLabel, ActionResult, SessionEvent } from "@org/openjd-session";
import { visible } from "../../io/terminal.js";

/** `step Render (Frame = 7)`, or `environment Scene`. */
export function nameOf(action: ActionLabel): string {
  if (action.kind !== "task") return `environment ${action.environment}`;
  const values = Object.entries(action.parameters).map(([name, text]) => `${name} = ${text}`);
  return `step ${action.step}${values.length ? ` (${values.join(", ")})` : ""}`;
}

const DOING = { task: "Running", enter: "Entering", exit: "Exiting" } as const;

export const describeStart = (action: ActionLabel): string =>
  `${DOING[action.kind]} ${nameOf(action)}`;

export const describeFailure = ({ action, message }: ActionResult): string =>
  `${describeStart(action)} failed: ${message}`;

/** What the log says of an event, apart from the lines that actions print. */
export function remarksOn(event: SessionEvent, isVerbose: boolean): string[] {
  return linesOf(event, isVerbose).map(visible);
}

function linesOf(event: SessionEvent, isVerbose: boolean): string[] {
  switch (event.type) {
    case "session-start":
      return isVerbose ? [`Working directory: ${event.workingDirectory}`] : [];
    case "action-start":
      return [`--- ${describeStart(event.action)}`];
    case "process-start":
      return isVerbose ? [`Process started with id: ${event.pid}`] : [];
    case "notice":
      return [event.text];
    case "action-end": {
      const { exitCode, outcome, duration } = event.result;
      return [
        // OpenJD's conformance runner reads this very wording.
        ...(exitCode === undefined ? [] : [`Process exited with code: ${exitCode}`]),
        ...(isVerbose ? [`The action took ${duration.toFixed(3)} s.`] : []),
        ...(outcome === "succeeded" ? [] : [describeFailure(event.result)]),
      ];
    }
    default:
      return [];
  }
}

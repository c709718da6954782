import { TemplateError } from "@org/openjd-template";
import { readBundle } from "@org/openjd-template/fs";

// The entry points share their classes.
readBundle("probes").catch((error) => console.log(`${error instanceof TemplateError}`)); // → true

// @ts-expect-error: this would pass if the types were lost.
readBundle satisfies number;

import { type FileHandle, open, stat } from "node:fs/promises";
import { checkString } from "../../error.js";
import { systemPath } from "../bytes.js";
import { type DiskOptions, unreadable } from "../folder.js";
import { Bytes } from "./bytes.js";
import { type ContentCode, Finding, type Resolution } from "./finding.js";
import { readPicture } from "./formats.js";

/** What a look inside one file shows. */
export interface FrameContent {
  /** `"unjudged"` means that the file is of another format, or cannot be read. */
  readonly state: "whole" | "damaged" | "unjudged";
  /** The size of the picture, if the file is whole. */
  readonly resolution?: Resolution;
  /** Why the file is damaged or unjudged, or a warning about a whole one. */
  readonly code?: ContentCode;
  /** The same as `code`, in a sentence. */
  readonly message?: string;
}

/** Judges one EXR, DPX, PNG or JPEG file by its header, its offset tables and its tail. */
export async function inspectFrame(path: string, options?: DiskOptions): Promise<FrameContent> {
  checkString(path);
  options?.signal?.throwIfAborted();
  let file: FileHandle | undefined;
  try {
    const stats = await stat(systemPath(path));
    // Opening a pipe would wait for ever.
    if (!stats.isFile()) throw new Error("it is not a plain file");
    const opened = await open(systemPath(path), "r");
    file = opened;
    const bytes = new Bytes(stats.size, async (offset, length) => {
      const { buffer, bytesRead } = await opened.read(
        Buffer.allocUnsafe(length),
        0,
        length,
        offset,
      );
      return buffer.subarray(0, bytesRead);
    });
    return await judge(bytes, path);
  } catch (error) {
    return { state: "unjudged", code: "unreadable", message: unreadable(path, error).message };
  } finally {
    await file?.close();
  }
}

/** The part of `inspectFrame` that needs no disk. Only the extension of `path` matters. */
export async function judge(bytes: Bytes, path: string): Promise<FrameContent> {
  try {
    const { resolution, endsInZeros } = await readPicture(bytes, path);
    if (!endsInZeros) return { state: "whole", resolution };
    const message = "The file ends in zeros, which are either black pixels or a broken copy.";
    return { state: "whole", resolution, code: "ends-in-zeros", message };
  } catch (error) {
    if (!(error instanceof Finding)) throw error;
    const { code, message } = error;
    return { state: code === "unknown-format" ? "unjudged" : "damaged", code, message };
  }
}

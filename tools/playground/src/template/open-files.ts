// Reads a template or a bundle that was dropped on the page, or chosen in a dialog.
import { BUNDLE_FILE_NAMES, bundleOf, TemplateError } from "@org/openjd-template";
import { LARGEST_FILE, OpenError, type Project } from "./project.js";

/** Reads a drop. The browser empties `transfer` when the event ends, so this starts at once. */
export async function readDrop(transfer: DataTransfer): Promise<Project> {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry());
  const folders = entries.filter(
    (entry): entry is FileSystemDirectoryEntry => !!entry?.isDirectory,
  );
  const [folder] = folders;
  if (!folder) return readFiles([...transfer.files]);
  if (entries.length === 1) return readBundle(folder.name, await filesIn(folder));
  // All that is in a bundle's folder may be dropped together, and its subfolders do not matter.
  const names = new Set(folders.map(({ name }) => name));
  const files = [...transfer.files].filter(({ name }) => !names.has(name));
  if (files.length === 0) throw new OpenError("Drop one bundle's folder at a time.");
  return readBundle("dropped files", files);
}

/** Reads one file as a template, or several as the files of a bundle. */
export async function readFiles(files: readonly File[]): Promise<Project> {
  const [file] = files;
  if (!file || files.length > 1) return readBundle("opened files", files);
  return {
    name: file.name,
    bundle: { template: { fileName: file.name, text: await textOf(file) } },
  };
}

/** Reads what a folder dialog gives, which is every file at any depth. */
export function readFolder(files: readonly File[]): Promise<Project> {
  const name = files[0]?.webkitRelativePath.split("/")[0] ?? "";
  return readBundle(
    name,
    files.filter((file) => file.webkitRelativePath === `${name}/${file.name}`),
  );
}

async function readBundle(name: string, files: readonly File[]): Promise<Project> {
  const texts = await Promise.all(
    files.map(async (file) => {
      const isRead = BUNDLE_FILE_NAMES.includes(file.name);
      return [file.name, isRead ? await textOf(file) : undefined] as const;
    }),
  );
  try {
    return { name, bundle: bundleOf(Object.fromEntries(texts)) };
  } catch (error) {
    throw error instanceof TemplateError ? new OpenError(`${name}: ${error.message}`) : error;
  }
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const files: Promise<File>[] = [];
  // A reader gives the entries in batches, and an empty one at the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) =>
      reader.readEntries(...settle),
    );
    if (batch.length === 0) return Promise.all(files);
    for (const entry of batch.filter((each): each is FileSystemFileEntry => each.isFile)) {
      files.push(new Promise((...settle) => entry.file(...settle)));
    }
  }
}

async function textOf(file: File): Promise<string> {
  if (file.size > LARGEST_FILE) throw new OpenError(`${file.name} is too large to be a template.`);
  const bytes = await file.arrayBuffer();
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new OpenError(`${file.name} is not UTF-8 text. Save it as UTF-8, and open it again.`);
  }
}

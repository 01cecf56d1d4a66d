// Files that are chosen in a box, or dropped anywhere on the page.

import type { GivenFile, Target } from "./edits.ts";
import { kindOf } from "./file-kinds.ts";
import { BOX_NAMES } from "./state.ts";
import { byId } from "./view/dom.ts";

const TARGETS = [...BOX_NAMES, "envelopes" as const];

function sort(files: File[], folders: string[] = []): Promise<GivenFile[]> {
  return Promise.all(
    files.map(
      async (file): Promise<GivenFile> => ({ file, kind: folders.includes(file.name) ? "folder" : await kindOf(file) }),
    ),
  );
}

function folderNames({ items }: DataTransfer): string[] {
  return Array.from(items, (item) => item.webkitGetAsEntry()).flatMap((entry) =>
    entry?.isDirectory ? entry.name : [],
  );
}

export function listenForFiles(receive: (sorting: Promise<GivenFile[]>, target: Target) => void): void {
  for (const target of TARGETS) {
    const input = byId(target);
    input.addEventListener("change", () => {
      if (input.files?.length) receive(sort([...input.files]), target);
      // So that choosing the same file again, after it was mended, is a change.
      input.value = "";
    });
  }
  const highlight = (isOn: boolean): boolean => document.body.classList.toggle("dragging", isOn);
  document.addEventListener("dragover", (event) => {
    if (highlight(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  document.addEventListener("dragleave", () => highlight(false));
  document.addEventListener("drop", (event) => {
    highlight(false);
    const { dataTransfer } = event;
    if (!dataTransfer?.files.length) return;
    event.preventDefault();
    const box = event.target instanceof Element ? event.target.closest(".box") : null;
    const target = TARGETS.find((id) => box?.contains(byId(id)));
    receive(sort([...dataTransfer.files], folderNames(dataTransfer)), target);
  });
}

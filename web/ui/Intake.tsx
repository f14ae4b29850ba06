import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { mostBytes, tooLarge } from "../../wasm/api/limits.ts";
import { takeTable } from "../premiums/data/take-table.ts";
import { isProjectFile, openProjectFile } from "../share/project-file.ts";
import { announceProblem } from "../state/notice.ts";
import { undo } from "../state/work.ts";
import { Button } from "./layout.tsx";

export type Receiver = (content: Blob, name: string) => Promise<void>;

let viewReceiver: Receiver | undefined;

/** While the calling view is shown, a paste or a drop goes to it instead of the Premiums tab. */
export function usePasteTarget(receiver: Receiver | undefined): void {
  useLayoutEffect(() => {
    if (!receiver) return;
    viewReceiver = receiver;
    return () => {
      viewReceiver = undefined;
    };
  }, [receiver]);
}

/** Whatever goes wrong, the user's work stays as it was. */
export async function receive(contents: Blob[], receiver = viewReceiver ?? takeTable): Promise<void> {
  try {
    for (const content of contents) {
      if (content.size > mostBytes) throw tooLarge();
      if (await isProjectFile(content)) await openProjectFile(content);
      // A copy, because a file can change on disk while it is in use here.
      else if (content instanceof File)
        await receiver(await new Response(content.stream()).blob(), content.name);
      else await receiver(content, "Pasted table");
    }
  } catch (error) {
    announceProblem(error, " Nothing was replaced.");
  }
}

export function OpenButton({
  label,
  receiver,
  onOpen,
}: {
  label: string;
  receiver?: Receiver;
  onOpen?(): void;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button label={label} run={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={!receiver}
        onChange={({ currentTarget }) => {
          void receive([...(currentTarget.files ?? [])], receiver);
          currentTarget.value = "";
          onOpen?.();
        }}
      />
    </>
  );
}

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && ["text", "search"].includes(target.type));

/** A place to paste into, for phones and for a second table. It takes the paste at once and holds no text. */
export function PasteBox({ label, receiver }: { label: string; receiver: Receiver }): JSX.Element {
  return (
    <textarea
      class="paste-box"
      rows={1}
      aria-label={label}
      placeholder={label}
      onInput={({ currentTarget }) => {
        currentTarget.value = "";
      }}
      onPaste={(event) => {
        event.preventDefault();
        event.stopPropagation();
        void receive(pasted(event), receiver);
      }}
    />
  );
}

/** A spreadsheet puts a picture of the cells on the clipboard too, so text comes first. */
function pasted({ clipboardData }: ClipboardEvent): Blob[] {
  const text = clipboardData?.getData("text/plain");
  return text ? [new Blob([text])] : [...(clipboardData?.files ?? [])];
}

/** Takes a paste or a drop anywhere on the page, and Ctrl+Z. */
export function Intake(): JSX.Element | null {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = <Name extends keyof DocumentEventMap>(
      name: Name,
      listener: (event: DocumentEventMap[Name]) => void,
    ): void => document.addEventListener(name, listener, { signal: listening.signal });
    on("paste", (event) => {
      if (
        isTyping(event.target) &&
        !/[\t,;].*[\r\n]+.*\S/.test(event.clipboardData?.getData("text/plain").slice(0, 1e5) ?? "")
      )
        return;
      event.preventDefault();
      void receive(pasted(event));
    });
    on("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(true);
    });
    on("dragleave", (event) => event.relatedTarget === null && setDragging(false));
    on("drop", (event) => {
      setDragging(false);
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void receive([...event.dataTransfer.files]);
    });
    on("keydown", (event) => {
      if (
        (event.ctrlKey || event.metaKey) &&
        event.key.toLowerCase() === "z" &&
        !event.shiftKey &&
        !isTyping(event.target)
      )
        undo();
    });
    return () => listening.abort();
  }, []);
  return dragging ? <div class="drop-veil">Drop the file to read it. It stays on this device.</div> : null;
}

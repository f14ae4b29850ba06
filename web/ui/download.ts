export function download(content: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const fileName = (title: string, extension: string): string =>
  `credence-${title
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "-")
    .replace(/^-|-$/g, "")}.${extension}`;

/** Takes a promise because Safari lets a page copy only while the click lasts. */
export async function copyText(pending: Promise<string>): Promise<void> {
  try {
    const content = pending.then((text) => new Blob([text], { type: "text/plain" }));
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
  } catch {
    // A page served without TLS has no clipboard object.
    const text = await pending;
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill, { once: true });
    if (document.execCommand("copy")) return;
    document.removeEventListener("copy", fill);
    throw new Error("The browser did not allow copying. Download the file instead.");
  }
}

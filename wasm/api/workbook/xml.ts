import { Parser } from "saxen";
import { Refusal } from "../refusal.ts";

export type Attributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?(tag: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export function damagedWorkbook(): Refusal {
  const message = "The workbook is damaged or incomplete. Save it again as .xlsx, or paste its cells.";
  return new Refusal({ code: "damaged-workbook", message });
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Namespace prefixes are dropped, since programs choose them freely. */
export function walkXml(bytes: Uint8Array | undefined, visitor: XmlVisitor): void {
  if (!bytes) return;
  const parser = new Parser();
  parser.on("openTag", (tag, attributes, decode) =>
    visitor.open?.(withoutPrefix(tag), () =>
      Object.fromEntries(
        Object.entries(attributes()).map(([name, value]) => [withoutPrefix(name), decode(value)]),
      ),
    ),
  );
  parser.on("closeTag", (tag) => visitor.close?.(withoutPrefix(tag)));
  parser.on("text", (text, decode) => visitor.text?.(decode(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", () => {
    throw damagedWorkbook();
  });
  parser.parse(new TextDecoder().decode(bytes));
}

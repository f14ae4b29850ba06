// The package ships no types. These cover what is used.
declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: "openTag",
      listener: (tag: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): void;
    on(event: "closeTag" | "cdata", listener: (text: string) => void): void;
    on(event: "text", listener: (text: string, decode: Decode) => void): void;
    on(event: "error", listener: () => void): void;
    parse(xml: string): void;
  }
}

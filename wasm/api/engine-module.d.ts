// Both modules are written by the build, and found through an alias in the Vite configuration.
declare module "@engine/glue" {
  export default function createModule(settings: object): Promise<object>;
}

declare module "@engine/binary" {
  /** The WebAssembly module, deflated and then in base 64. */
  const packed: string;
  export default packed;
}

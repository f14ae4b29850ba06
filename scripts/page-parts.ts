import { readdirSync, readFileSync } from "node:fs";
import { build, type Plugin, type Rolldown } from "vite";
import { collectLicences } from "./seal-page.ts";
import { browsers, engineAliases, fromRoot, glueWithoutAddress } from "./vite.library.ts";

/** The functions that the page imports from a library by name. */
function importedFrom(library: string): string[] {
  const sources = readdirSync(fromRoot("web"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => readFileSync(fromRoot(`web/${file}`), "utf8"));
  const lists = sources.join("\n").matchAll(new RegExp(`^import {([^}]*)} from "${library}"`, "gm"));
  const names = [...lists].flatMap(([, list = ""]) => list.split(",").map((name) => name.trim()));
  return [...new Set(names)].filter((name) => /^\w+$/.test(name)).sort();
}

/** Large libraries that the first answer does not need, with the functions that the page calls. */
const deferred: Record<string, string[]> = {
  "@observablehq/plot": importedFrom("@observablehq/plot"),
  temml: ["render"],
};

const idOf = (library: string): string => `deferred-${library.replace(/\W/g, "")}`;

/** It runs the library's script, which lies in the page as text, when one of its functions is first called. */
const standInFor = (library: string): string => `
  const id = "${idOf(library)}";
  function loaded() {
    if (!globalThis[Symbol.for(id)]) {
      const script = document.createElement("script");
      script.textContent = document.getElementById(id).textContent;
      document.head.append(script);
    }
    return globalThis[Symbol.for(id)];
  }
  ${deferred[library]?.map((name) => `export const ${name} = (...all) => loaded().${name}(...all);`).join("\n")}
  export default { ${deferred[library]} };`;

/** Its module also holds the extensions for chemistry and physics, which would add 9 kB to the page. */
const plainTemml = "temml/dist/temml.min.js";

function entryFor(library: string): string {
  const names = `{ ${deferred[library]} }`;
  const imported =
    library === "temml"
      ? `import all from "${plainTemml}"; const ${names} = all;`
      : `import ${names} from "${library}";`;
  return `${imported} globalThis[Symbol.for("${idOf(library)}")] = ${names};`;
}

async function scriptOf(entry: string): Promise<string> {
  const generated: Plugin = {
    name: "generated-entry",
    resolveId: (id) => (id.startsWith("entry:") ? id : undefined),
    load: (id) => (id.startsWith("entry:") ? entryFor(id.slice("entry:".length)) : undefined),
    transform: (code, id) => (id.endsWith(plainTemml) ? `${code}; export default temml;` : undefined),
  };
  const { output } = (await build({
    configFile: false,
    root: fromRoot(""),
    logLevel: "warn",
    resolve: { alias: engineAliases },
    plugins: [generated, glueWithoutAddress, collectLicences()],
    build: {
      write: false,
      target: browsers,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        treeshake: { moduleSideEffects: (id) => !id.includes("wasm/api") },
        output: { format: "iife" },
      },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code.replace(/<(\/script|!--)/gi, "\\x3C$1");
}

async function partsOfPage(): Promise<string> {
  const packed = readFileSync(fromRoot("build/wasm/engine-packed.txt"), "utf8");
  const libraries = Object.keys(deferred).map(
    async (library) =>
      `<script type="text/plain" id="${idOf(library)}">${await scriptOf(`entry:${library}`)}</script>`,
  );
  const parts = await Promise.all([
    scriptOf("web/app/worker.ts").then(
      (code) => `<script type="text/plain" id="worker-script">${code}</script>`,
    ),
    scriptOf("web/app/first.ts").then((code) => `<script>${code}</script>`),
    `<script type="application/octet-stream" id="packed-engine">${packed}</script>`,
    ...libraries,
  ]);
  return parts.join("\n");
}

/** Arranges the one file for a quick start: the worker and its engine first, and the page's own script last. */
export function pageInParts(): Plugin[] {
  return [
    {
      name: "defer-libraries",
      enforce: "pre",
      resolveId: (id) => (id in deferred ? `\0deferred:${id}` : undefined),
      load: (id) => (id.startsWith("\0deferred:") ? standInFor(id.slice("\0deferred:".length)) : undefined),
    },
    {
      name: "arrange-page",
      enforce: "post",
      generateBundle: {
        order: "post",
        async handler(_, bundle) {
          const page = bundle["index.html"];
          if (page?.type !== "asset") throw new Error("The build wrote no page.");
          const html = String(page.source);
          const [main = ""] = /<script type="module".*?<\/script>/s.exec(html) ?? [];
          const parts = await partsOfPage();
          const asText = main.replace(/<script[^>]*>/, '<script type="text/plain" id="page-script">');
          page.source = html.replace(main, "").replace("</body>", () => `${parts}\n${asText}\n</body>`);
        },
      },
    },
  ];
}

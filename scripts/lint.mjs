import { clangTidy, lintQuickly } from "./linters.mjs";
import { forTesting, setUp } from "./setup.mjs";

setUp(forTesting);
const fix = process.argv.includes("--fix");
lintQuickly(fix);
if (!fix) await clangTidy();

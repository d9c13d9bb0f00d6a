/**
 * Joins the command's several hundred modules into a few dozen files, in place of the entry that the compiler wrote.
 * Node takes about a millisecond to find and load each, which would be a third of a short command's time.
 */
import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "rolldown";

const input = fileURLToPath(new URL("../../cli/main.js", import.meta.url));
const dir = dirname(input);

/** A module finds its neighbours from the place that it was compiled to. */
const keepPlaces: Plugin = {
  name: "keep-places",
  transform(code, id) {
    const place = JSON.stringify(relative(dir, id).replaceAll(sep, "/"));
    return code.replaceAll("import.meta.url", `new URL(${place}, import.meta.url).href`);
  },
};

export async function bundleCommand(): Promise<void> {
  await build({
    input,
    platform: "node",
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    plugins: [keepPlaces],
    output: { dir, chunkFileNames: "main.[name].js", keepNames: true },
  });
}

/** Makes `chipcert/model` one small file. Its error class stays outside, as the package's other entry has it too. */
export async function bundleModel(): Promise<void> {
  const file = fileURLToPath(new URL("../../jobs/embedded/index.js", import.meta.url));
  await build({ input: file, external: /input-error\.js$/, output: { file, minify: true, comments: false } });
}

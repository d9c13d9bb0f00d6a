/**
 * A user's project with the packed chipcert installed, and the files that released versions wrote or took:
 * those of 1.0.0 in files/, and what a later one added in a folder of its name.
 * Nothing in files/ may change: a later version has to take it as it is.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { root } from "../testing/environment.js";

/** The built checkout to pack. Name that of a released version to check a new test against it. */
const checkout = process.env.CHIPCERT_CHECKOUT ?? root;

function install(project: string) {
  // A copy without scripts, because packing would compile while other tests run from dist/.
  const copy = join(project, "checkout");
  const filter = (path: string) => !/^(?:node_modules|\.git|chipcert-report)$/.test(relative(checkout, path));
  cpSync(checkout, copy, { recursive: true, filter });
  const manifest = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const archive = execFileSync("npm", ["pack", "--silent"], { cwd: copy, encoding: "utf8" }).trim();
  const installed = join(project, "node_modules/chipcert");
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", join(copy, archive), "--strip-components=1", "-C", installed]);
  rmSync(copy, { recursive: true });
  // Links stand in for the registry. Only what the package declares is within its reach.
  for (const name of [...Object.keys(manifest.dependencies), "@types/node"]) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(checkout, "node_modules", name), link);
  }
}

/** Call once at the top of a test file. */
export function usersProject() {
  const cwd = mkdtempSync(join(tmpdir(), "chipcert-user-"));
  beforeAll(() => {
    cpSync(join(root, "tools/release/files"), cwd, { recursive: true });
    execFileSync("tar", ["-xzf", "shards.tar.gz"], { cwd });
    execFileSync("tar", ["-xzf", "shards.tar.gz"], { cwd: join(cwd, "1.1.0") });
    install(cwd);
  });
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));

  const path = (name: string) => join(cwd, name);
  const run = (file: string, args: string[], input?: string) =>
    spawnSync(file, args, { cwd, input, encoding: "utf8", maxBuffer: 1 << 28 });
  /** Arguments are split at spaces; those that hold one follow in `more`. */
  const chipcert = (line: string, more: string[] = [], input?: string) =>
    run(process.execPath, ["node_modules/chipcert/dist/cli/main.js", ...line.split(" "), ...more], input);
  return {
    path,
    read: (name: string) => readFileSync(path(name), "utf8"),
    run,
    chipcert,
    /** What a command prints with --json, once it has ended with the given status. */
    results(status: number, line: string, ...more: string[]) {
      const ended = chipcert(`${line} --json`, more);
      expect(ended.status, ended.stderr).toBe(status);
      return JSON.parse(ended.stdout);
    },
    /** For each feature, the results of each scenario's steps under the user's own Cucumber. */
    cucumber(support: string, ...features: string[]) {
      const program = "node_modules/@cucumber/cucumber/bin/cucumber.js";
      const { stdout, stderr } = run(process.execPath, [program, "--import", support, "--format", "json", ...features]);
      expect(stdout, stderr).not.toBe("");
      return JSON.parse(stdout).map(({ elements }) =>
        elements.map(({ steps }) => steps.filter(({ hidden }) => !hidden)),
      );
    },
  };
}

export const statusOf = (run, id: string) => run.requirements.find((one) => one.id === id)?.status;
export const ran = (run) => run.scenarios.filter(({ status }) => status !== "not-run");

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { cliPath, scratch } from "../../tools/testing/environment.js";

function serve(options: string, requests: string[], cwd?: string) {
  const args = [cliPath, "serve", "--spec", "24lcs21a-h", ...options.split(" ").filter(Boolean)];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd,
    input: requests.join("\n"),
    encoding: "utf8",
  });
  return { replies: stdout.split("\n").slice(0, -1), stderr, status };
}

it("announces every claim, and exits when its input ends", () => {
  const { replies, status } = serve("", ["hello 1", "bus 0 1 5000"]);
  expect(replies[0].split(" ").sort()).toEqual("= load pins reset timing vcc vclk wp write".split(" "));
  expect([replies[1], status]).toEqual(["= 1", 0]);
});

it("holds its image again after a reset", () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "image.hex"), "5A ".repeat(128));
  const write = ["set vclk 1", "start A0", "write 00", "write 11", "stop", "wait 10000000"];
  const read = ["start A0", "write 00", "start A1", "read nack", "stop"];
  const { replies } = serve("--level bytes --image image.hex", ["hello 1", ...write, ...read, "reset", ...read], cwd);
  expect(replies.filter((reply) => /^= \w\w$/.test(reply) && reply !== "= ok")).toEqual(["= 11", "= 5A"]);
});

it("ties the pins that it does not claim so that writes work", () => {
  const requests = "hello 1,start A0,write 00,write 11,stop,wait 10000000,start A0,write 00,start A1,read nack";
  const { replies } = serve("--level bytes --claims write", requests.split(","));
  expect([replies[0], replies.at(-1)]).toEqual(["= bytes write", "= 11"]);
});

it("takes the outcome that is chosen at an open point", () => {
  const requests = ["hello 1", "start A0", "write 00", "write 11"];
  const answers = ["ack", "nack"].map((outcome) =>
    serve(`--level bytes --outcome protected-data=${outcome}`, requests),
  );
  expect(answers.map(({ replies }) => replies.at(-1))).toEqual(["= ack", "= nack"]);
});

it.for([
  ["--claims flight", 'cannot claim "flight"'],
  ["--outcome null-bit", "POINT=OUTCOME"],
  ["--outcome null-bit=sideways", "one of high, low"],
])("refuses %s", ([options, message]) => {
  expect(serve(options, ["hello 1"])).toEqual({ replies: [], stderr: expect.stringContaining(message), status: 2 });
});

it("names the host's mistakes at each reset and at the end, and only if asked", () => {
  const write = ["set vclk 1", "start A0", "write 07", "write 11", "write 22", "stop"];
  const requests = ["hello 1", ...write, "reset", "start A1", "read ack", "stop"];
  const { stderr, status, replies } = serve("--level bytes --watch-host", requests);
  expect(stderr).toMatch(/^host: §.* page-write-wraps, at .*wraps\.\nhost: .*nack-ends-read.*\n$/);
  expect(status).toBe(1);
  expect(serve("--level bytes", requests)).toEqual({ replies, stderr: "", status: 0 });
  expect(serve("--level bytes --watch-host", ["hello 1", "start A0", "stop"])).toMatchObject({ stderr: "", status: 0 });
});

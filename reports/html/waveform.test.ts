import { expect, it } from "vitest";
import { traceOf } from "../trace.fixture.js";
import { waveform } from "./waveform.js";

function draw(script) {
  const { trace, at } = traceOf(script);
  return String(waveform(trace, { at, label: "<here>" }));
}

it("draws the few bytes around the point, however long the trace", () => {
  const html = draw(`S A1 a ${"11 a ".repeat(300)}22 a 33 ! a 44 a ${"55 a ".repeat(300)}P`);
  expect(html).toMatch(/aria-label="Waveform: (11h, ACK, )+22h, ACK, 33h, ACK, 44h, ACK/);
  expect(html.length).toBeLessThan(10_000);
});

it("cuts an idle time, and says how long it was", () => {
  const html = draw("S A0 a P 10ms S A0 n ! P");
  expect(html).toContain(">10.01 ms</text>");
  expect(Number(/<svg width="(\d+)"/.exec(html)[1])).toBeLessThanOrEqual(980);
});

it("lets time run evenly when asked for a scale", () => {
  const signals = ["SCL", "SDA"].map((name) => ({ name, times: [0, 100, 900], values: "101" }));
  const html = String(waveform({ signals, end: 1000 }, { span: { from: 0, to: 1000 }, toScale: true, width: 1028 }));
  expect(html).toMatch(/H114V\d+H914V\d+H1028/);
});

it("shades the wrong bit, be it an answer or one of the byte before", () => {
  const { trace, at } = traceOf("S A1 a 55 a ! 66 n P");
  const shaded = (wrongBit) =>
    /class="wrong" d="M([\d.]+) \d+H([\d.]+)/.exec(waveform(trace, { at, wrongBit })).slice(1);
  const boxes = (kind) => [
    ...String(waveform(trace, { at })).matchAll(new RegExp(`class="${kind}" x="([\\d.]+)"`, "g")),
  ];
  expect(shaded(0)[0]).toBe(boxes("ack")[1][1]);
  expect(shaded(1)[1]).toBe(boxes("ack")[1][1]);
  expect(shaded(8)[0]).toBe(boxes("byte")[1][1]);
  expect(String(waveform(trace, { at }))).not.toContain("wrong");
});

it("keeps the label as text", () => {
  expect(draw("S A0 n ! P")).toContain("&lt;here&gt;");
});

it("draws a trace in which nothing happened", () => {
  const signals = ["SCL", "SDA"].map((name) => ({ name, times: [0], values: "1" }));
  const html = String(waveform({ signals, end: 0 }, { at: 0 }));
  expect(html).toContain("no transfer");
  expect(html).not.toMatch(/NaN|undefined|Infinity/);
});

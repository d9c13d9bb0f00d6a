/** All that the package exports. docs/library.md describes it. */

export { InputError } from "../formats/input-error.js";
export type { Bit, ByteEmulator, Emulator, PinEmulator, PinValue, Sda } from "../model/device.js";
export { DeviceError } from "../model/device.js";
export type { Mistake } from "../referee/host/live.js";
export { loadSpec } from "../specs/loader/load.js";
export type { Spec } from "../specs/spec.js";
export type { Implementation } from "./certify/implementation.js";
export { type CertifyOptions, certify } from "./certify/library.js";
export type { RequirementResult, Run, ScenarioResult, Scope, Status, Verdict } from "./certify/run.js";
export { type ChipOptions, generateChip } from "./chip.js";
export { coverage } from "./coverage/coverage.js";
export type { CoverageResults } from "./coverage/result.js";
export { defineSteps, type StepOptions } from "./define-steps.js";
export { diffSpecs } from "./diff/diff.js";
export { carrySpec, diffDatasheets } from "./diff/documents/library.js";
export type { DocumentDiff } from "./diff/documents/result.js";
export type { Diff, SpecTable } from "./diff/result.js";
export { tabulateSpecs } from "./diff/table.js";
export { draftSpec, type SpecDraft } from "./draft/library.js";
export type { Geometry } from "./embedded/geometry.js";
export { type ByteModel, createModel, type ModelOptions, type PinModel } from "./model.js";
export { type ReplayOptions, replay } from "./replay/library.js";
export type { Replay } from "./replay/result.js";

format: 1
extends: 24AA02UID-A
part: Numbered
memory:
  preset: { at: FAh, bytes: "12 34", ref: "9.1" }

/** The requirement under which each kind of mistake is reported, beside the rows of the AC table. */
export const HOST_RULES = {
  busy: "busy-acknowledges-nothing",
  retry: "acknowledge-polling",
  page: "page-write-wraps",
  protection: "write-protect-table",
  vclk: "vclk-low-protects",
  lockout: "low-voltage-lockout",
  noStop: "repeated-start-discards-data",
  addressLength: "random-read",
  pastArray: "unused-address-bits-ignored",
  block: "block-in-read",
  lastByte: "nack-ends-read",
} as const;

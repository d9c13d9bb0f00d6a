/** The datasheet of a part that does not exist, as laid-out text and as a PDF of the same pages. */

const beside = (left, right) => left.map((line, at) => line.padEnd(56) + (right[at] ?? ""));

const PAGES = [
  [
    "ZQ24C64 64-Kbit two-wire EEPROM",
    "Features",
    "- It runs from 1.8V to 5.5V",
    "- It keeps its data for 100 years of retention",
    "1.0 LIMITS",
    "Table 1-1. DC Characteristics",
    "Symbol     Parameter                  Min        Max        Unit",
    "VIL        Input low voltage          -0.5       0.3 VCC    V",
    "ISB        Standby current                       2          uA",
    "Table 1-2. AC Characteristics",
    "                                      1.8V to 5.5V          2.5V to 5.5V",
    "Symbol     Parameter                  Min        Max        Min        Max        Unit",
    "fSCL       Clock frequency                       100                   400        kHz",
    "tLOW       Clock low time             4.7                   1.3                   us",
    "tHIGH      Clock high time            4.0                   0.6                   us",
    "tSU:STA    Start setup time           4700                  600                   ns",
    "tAA        Output valid from clock               3500                  900        ns",
    "tWR        Write cycle time                      5                     5          ms",
    "tPU        Power-up to ready          0.1        1          0.1        1          ms",
  ],
  beside(
    [
      "2.0 THE BUS",
      "A start is a high-to-low change of SDA while",
      "the clock is high, and it has to precede every",
      "command. A low-to-high change then is a stop.",
      "SDA is an open-drain line that is idle when high.",
      "3.0 DEVICE ADDRESS",
      "The device address begins with 1010, and the part",
      "will acknowledge it if the pins A2, A1, A0 agree.",
      "Then the host sends two address bytes in a row.",
      "4.0 PAGE WRITE",
      "A write may fill a 32-byte page with data bytes",
      "before its stop. One byte more will roll over in",
      "the page, and overwrite the first that was sent.",
      "The part will never sing while it is so engaged.",
    ],
    [
      "5.0 WRITE PROTECTION",
      "If the WP pin is high, then writing to the top at",
      "1800h-1FFFh is inhibited for as long as it stays so.",
      "6.0 RANDOM READ",
      "A random read gives the byte at any address that",
      "the host has named, and its address counter then",
      "holds the one after the last that was read out.",
      "7.0 SEQUENTIAL READ",
      "A sequential read goes on for as long as the host",
      "cares to acknowledge each byte that it is given.",
      "8.0 ACKNOWLEDGE POLLING",
      "During a write cycle it will not acknowledge at all,",
      "so polling is the way to learn when that is over.",
    ],
  ),
  ["9.0 PACKAGING INFORMATION", "The package of this part has eight leads in all."],
].map((lines, at) => ["ZQ24C64", ...lines, `Document Number: 77-1234 Rev. C     Page ${at + 1}`]);

export const TEXT = PAGES.map((lines) => `${lines.join("\n")}\n`).join("\f");

/** Each cell is drawn by itself, at its column. `font` is a font's dictionary. */
export function pdfOf(text = TEXT, font = "/Subtype /Type1 /BaseFont /Helvetica") {
  const drawn = (line, row) =>
    [...line.matchAll(/\S+(?: \S+)*/g)].map(
      ({ 0: words, index }) =>
        `BT /F1 9 Tf ${40 + 4.8 * index} ${750 - 12 * row} Td (${words.replace(/[()\\]/g, "\\$&")}) Tj ET`,
    );
  const pages = text.split("\f").map((page) => page.split("\n").flatMap(drawn).join("\n"));
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${4 + 2 * at} 0 R`).join(" ")}] >>`,
    `<< /Type /Font ${font} >>`,
    ...pages.flatMap((page, at) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents ${5 + 2 * at} 0 R /Resources << /Font << /F1 3 0 R >> >> >>`,
      `<< /Length ${page.length} >>\nstream\n${page}\nendstream`,
    ]),
  ];
  const body = objects.map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`).join("");
  return Buffer.from(`%PDF-1.4\n${body}trailer\n<< /Root 1 0 R >>\n%%EOF\n`, "latin1");
}

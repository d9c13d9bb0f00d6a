// A button to copy each command, and waveforms that start at their point of interest.

for (const command of document.querySelectorAll("pre.command")) {
  const box = Object.assign(document.createElement("div"), { className: "copyable" });
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy" });
  button.ariaLive = "polite";
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(command);
    // There is no `clipboard` on a page that came by plain HTTP.
    const copied = await (navigator.clipboard?.writeText(command.textContent) ?? Promise.reject()).then(
      () => true,
      () => document.execCommand("copy"),
    );
    button.textContent = copied ? "Copied" : "Selected";
  });
  button.addEventListener("blur", () => button.replaceChildren("Copy"));
  command.replaceWith(box);
  box.append(command, button);
}

/** On a narrow screen a waveform scrolls. */
function centreWaveforms(scope) {
  for (const cursor of scope.querySelectorAll(".waveform .cursor")) {
    const box = cursor.closest(".scroll");
    box.scrollLeft += cursor.getBoundingClientRect().left - box.getBoundingClientRect().left - box.clientWidth * 0.65;
  }
}

document.addEventListener("toggle", ({ target }) => target.open && centreWaveforms(target), true);
centreWaveforms(document);

// Connects the form and the address to the WebAssembly module, and hands its steps to the viewer.

const FIRST_EXAMPLE = "algorithm=suffix-tree&input=xabxa&input=babxba";
const INPUT_NAMES = "XYZUVW";
const element = (id) => document.getElementById(id);

// Returns a function that sends a request to the module. An error in the reply is thrown.
async function loadModule() {
  const bytes = Uint8Array.from(atob(element("module").textContent.trim()), (byte) => byte.charCodeAt(0));
  const { exports } = (await WebAssembly.instantiate(bytes)).instance;
  const buffer = (length) => {
    // Resizing can replace the module's memory, so it comes first.
    const address = exports.resize_buffer(length) >>> 0;
    return new Uint8Array(exports.memory.buffer, address, length);
  };
  // JSON could carry half of a surrogate pair, which is no character. Encoding replaces it.
  const wellFormed = (_, value) =>
    typeof value === "string" ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(new TextEncoder().encode(value)) : value;
  return (call, fields) => {
    const request = new TextEncoder().encode(JSON.stringify({ call, ...fields }, wellFormed));
    buffer(request.length).set(request);
    const reply = JSON.parse(new TextDecoder().decode(buffer(exports.reply())));
    if (reply.error) throw new Error(reply.error);
    return reply;
  };
}

function showError(message) {
  element("error").hidden = !message;
  element("error").textContent = message && `Cannot show this: ${message}.`;
}

function startPlayground(ask) {
  const { algorithms, maxInputs, html } = ask("start");
  const state = { algorithm: "", inputs: [], step: 1, view: "steps", language: "Rust" };
  element("algorithm").append(...algorithms.map((name) => new Option(name)));
  element("viewer").innerHTML = html;
  const showRun = createViewer((number) => {
    state.step = number;
    showListing();
    writeAddress();
  });

  const example = () => new URLSearchParams([["algorithm", state.algorithm], ...state.inputs.map((input) => ["input", input])]);

  function writeAddress() {
    const fields = example();
    fields.set("step", state.step);
    if (state.view !== "steps") fields.set("view", state.view);
    try {
      history.replaceState(null, "", `#${fields}`);
    } catch {
      // Some browsers limit how often this may be called. The next step will catch up.
    }
  }

  function read(fragment) {
    const [fields, defaults] = [fragment, FIRST_EXAMPLE].map((text) => new URLSearchParams(text));
    state.algorithm = fields.get("algorithm") ?? defaults.get("algorithm");
    state.inputs = (fields.has("input") ? fields : defaults).getAll("input");
    state.step = Number.parseInt(fields.get("step"), 10) || 1;
    state.view = fields.get("view") === "compare" ? "compare" : "steps";
    element("algorithm").value = state.algorithm;
    showInputs();
    update();
  }

  function showInputs() {
    const field = (value, index) => {
      const input = Object.assign(document.createElement("input"), { type: "text", value, spellcheck: false });
      Object.assign(input, { autocapitalize: "off", autocomplete: "off" });
      input.oninput = () => change(() => (state.inputs[index] = input.value));
      const label = document.createElement("label");
      label.append(INPUT_NAMES[index], input);
      return label;
    };
    element("inputs").replaceChildren(...state.inputs.slice(0, maxInputs).map(field));
    element("add").disabled = state.inputs.length >= maxInputs;
    element("remove").disabled = state.inputs.length <= 1;
  }

  function showListing() {
    const scrolled = element("listing").querySelector("pre")?.scrollTop ?? 0;
    element("listing").innerHTML = ask("listing", { number: state.step, language: state.language }).html;
    const code = element("listing").querySelector("pre");
    if (!code) return;
    code.scrollTop = scrolled;
    // The code stays still while the marked lines are in sight, so that the eye keeps its place.
    const marks = [...code.querySelectorAll("mark")];
    const isInSight = (mark) => mark.offsetTop >= code.scrollTop && mark.offsetTop + mark.offsetHeight <= code.scrollTop + code.clientHeight;
    if (!marks.every(isInSight)) code.scrollTop = marks[0].offsetTop - code.clientHeight / 3;
  }

  function section(number) {
    const holder = document.createElement("template");
    holder.innerHTML = ask("step", { number }).html;
    return document.adoptNode(holder.content.firstChild);
  }

  function showChoices() {
    for (const button of document.querySelectorAll("#views button, #languages button")) {
      button.setAttribute("aria-pressed", [state.view, state.language].includes(button.value));
    }
  }

  function update() {
    const chosen = example().toString();
    element("preset").value = [...element("preset").options].some((option) => option.value === chosen) ? chosen : "";
    showChoices();
    try {
      showError("");
      element("run").hidden = state.view !== "steps";
      element("comparison").hidden = state.view !== "compare";
      if (state.view === "compare") {
        element("counts").innerHTML = ask("compare", state).html;
        writeAddress();
      } else {
        const { count, phases, html } = ask("explain", state);
        element("subject").innerHTML = html;
        showRun({ count, phases, section }, state.step);
      }
    } catch (error) {
      element("run").hidden = element("comparison").hidden = true;
      showError(error.message);
      // An address cannot hold a pasted book.
      if (chosen.length < 2000) writeAddress();
    }
  }

  // Another run starts from its first step.
  function change(edit) {
    edit();
    state.step = 1;
    update();
  }

  element("preset").onchange = ({ target }) => target.value && read(`${target.value}&view=${state.view}`);
  element("algorithm").onchange = ({ target }) => change(() => (state.algorithm = target.value));
  element("add").onclick = () => {
    change(() => state.inputs.push(""));
    showInputs();
    element("inputs").lastChild.control.focus();
  };
  element("remove").onclick = () => {
    change(() => (state.inputs = state.inputs.slice(0, -1).slice(0, maxInputs)));
    showInputs();
  };
  element("views").onclick = ({ target }) => {
    state.view = target.value ?? state.view;
    update();
  };
  element("languages").onclick = ({ target }) => {
    state.language = target.value ?? state.language;
    showChoices();
    showListing();
  };
  // Enter leaves a field, so that the keys go to the viewer.
  element("settings").onkeydown = (event) => {
    if (event.key !== "Enter" || event.isComposing || event.target.matches("button")) return;
    event.preventDefault();
    element(element("next").disabled ? "play" : "next").focus({ preventScroll: true });
  };
  window.onhashchange = () => read(location.hash.slice(1));

  element("settings").hidden = element("views").hidden = false;
  read(location.hash.slice(1));
}

loadModule().then(startPlayground, (error) => showError(`this browser could not start WebAssembly (${error.message})`));

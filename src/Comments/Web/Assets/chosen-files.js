import { make } from "./dom.js";
import { added } from "./element.js";

const MEGABYTE = 1024 * 1024;

/**
 * Ignores a file that misses the box, as the browser would open it in place of the page.
 * @param {DragEvent} event
 */
function ignoreStrayFiles(event) {
  const { target, dataTransfer } = event;
  const takesFiles = target instanceof HTMLElement && (target.isContentEditable || target.matches("input[type=file]"));
  if (event.defaultPrevented || takesFiles || !dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  dataTransfer.dropEffect = "none";
}

/** The files that are to go with an editor's text, for each of its targets. It sends "change" when the user changes them. */
export class ChosenFiles extends EventTarget {
  #byTarget;
  /** Empty while the editor takes no files. */
  #target = "";
  #list = added(make("ul", { className: "cm-chosen", ariaLabel: "Files to send" }));
  #progress = added(make("progress", { hidden: true, ariaLabel: "Sending files" }));
  #input;
  #form;
  #refuse;

  /**
   * @param {HTMLFormElement} form
   * @param {HTMLInputElement} input
   * @param {(message: string) => void} refuse Also with nothing, to take a message away.
   * @param {Map<string, File[]>} byTarget
   * @param {AbortSignal} signal
   */
  constructor(form, input, refuse, byTarget, signal) {
    super();
    this.#form = form;
    this.#input = input;
    this.#refuse = refuse;
    this.#byTarget = byTarget;
    input.parentElement?.before(this.#list, this.#progress);

    /** @param {DragEvent} event */
    const offerDrop = (event) => this.#target && event.dataTransfer?.types.includes("Files") && event.preventDefault();
    /**
     * A spreadsheet puts a picture of the copied cells beside their text, and the text is what was meant.
     * @param {ClipboardEvent} event
     */
    const paste = (event) => {
      const data = event.clipboardData;
      if (!data?.types.includes("text/html") || !data.getData("text/plain")) this.#takeFrom(event, data);
    };
    input.addEventListener("change", () => this.#takeFromInput(), { signal });
    form.addEventListener("dragover", offerDrop, { signal });
    form.addEventListener("drop", (event) => this.#takeFrom(event, event.dataTransfer), { signal });
    form.addEventListener("paste", paste, { signal });
    addEventListener("dragover", (event) => ignoreStrayFiles(event), { signal });
    addEventListener("drop", (event) => ignoreStrayFiles(event), { signal });
  }

  /** @param {string} target */
  of(target) {
    return this.#byTarget.get(target) ?? [];
  }

  /**
   * @param {string} target
   * @param {File[]} files
   */
  set(target, files) {
    this.#byTarget.set(target, files);
    this.#draw();
  }

  /**
   * A browser refuses to send a file that was saved again or moved after it was chosen, and does not say why.
   * @param {string} target
   * @returns {Promise<string>} What to tell of those that it has taken off the list.
   */
  async dropUnreadable(target) {
    let message = "";
    for (const file of this.of(target)) {
      try {
        await file.slice(0, 1).arrayBuffer();
      } catch {
        const others = this.of(target).filter((other) => other !== file);
        this.set(target, others);
        message += `“${file.name}” was changed or moved after you chose it. Choose it again. `;
      }
    }
    return message;
  }

  /** @param {string} target Empty for an edit. */
  aim(target) {
    this.#target = target;
    if (this.#input.parentElement) this.#input.parentElement.hidden = !target;
    this.#takeFromInput();
    this.#draw();
  }

  /** @param {number} [part] How much has been sent, up to 1. With none, the bar goes. */
  showProgress(part) {
    this.#progress.hidden = part === undefined;
    this.#progress.value = part ?? 0;
  }

  #takeFromInput() {
    if (!this.#input.files?.length) return;
    this.#add([...this.#input.files]);
    this.#input.value = "";
  }

  /**
   * @param {Event} event
   * @param {DataTransfer | null} data
   */
  #takeFrom(event, data) {
    if (!this.#target || !data?.files.length) return;
    event.preventDefault();
    // As a File, a folder looks like any other until it is read.
    const entries = [...data.items].filter((item) => item.kind === "file").map((item) => item.webkitGetAsEntry());
    const files = [...data.files];
    const folders = files.filter((_, index) => entries[index]?.isDirectory);
    this.#add(files, folders);
  }

  /**
   * @param {File[]} chosen
   * @param {File[]} [folders] Those of them that are folders.
   */
  #add(chosen, folders = []) {
    if (this.#form.ariaBusy === "true")
      return this.#refuse("Wait until this is posted, then add the files to a reply.");
    const [most, megabytes] = [Number(this.#input.dataset.most), Number(this.#input.dataset.megabytes)];
    const [files, problems] = [[...this.of(this.#target)], new Set()];
    for (const file of chosen) {
      if (folders.includes(file)) problems.add(`“${file.name}” is a folder. Attach the files in it, or zip it first.`);
      else if (file.size === 0) problems.add(`“${file.name}” is empty.`);
      else if (file.size > megabytes * MEGABYTE)
        problems.add(`“${file.name}” is larger than the limit of ${megabytes} MB.`);
      else if (files.length === most) problems.add(`A comment can have up to ${most}. Put the other files in a reply.`);
      else files.push(file);
    }
    this.set(this.#target, files);
    this.dispatchEvent(new Event("change"));
    this.#refuse([...problems].join(" "));
  }

  #draw() {
    const [target, files] = [this.#target, this.of(this.#target)];
    const rows = files.map((file, index) => {
      const onclick = () => {
        if (this.#form.ariaBusy === "true") return;
        this.set(target, files.toSpliced(index, 1));
        this.dispatchEvent(new Event("change"));
        this.#input.focus();
      };
      const size =
        file.size < 1024
          ? `${file.size} bytes`
          : file.size < MEGABYTE
            ? `${Math.round(file.size / 1024)} KB`
            : `${(file.size / MEGABYTE).toFixed(1)} MB`;
      const remove = make(
        "button",
        { type: "button", className: "cm-icon", ariaLabel: `Remove ${file.name}`, onclick },
        "✕",
      );
      return make("li", {}, make("bdi", {}, file.name), make("span", {}, size), remove);
    });
    this.#list.replaceChildren(...rows);
  }
}

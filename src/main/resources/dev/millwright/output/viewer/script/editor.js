// @ts-check
import { element, fill } from "./dom.js";

/** A comment, a quoted value, or a key. */
const TOKEN = /((?:^|\s)#.*$|"[^"]*"|[\p{L}\d_.]+(?=:(?:\s|$)))/u;

/** A file's text. A plain text area takes the keys, over a copy that has the colours, the line numbers and the faults. */
export class Editor {
    /** @param {() => void} typed */
    constructor(typed) {
        this.area = element("textarea", {
            "aria-label": "The design file's text",
            wrap: "off",
            spellcheck: "false",
            autocapitalize: "off",
            autocomplete: "off",
        });
        this.copy = element("div", { "aria-hidden": "true" });
        this.element = element("div", { class: "text" }, element("div", { class: "code" }, this.copy, this.area));
        /** @type {string[]} */
        this.lines = [];
        this.area.addEventListener("input", () => {
            this.paint();
            // The copy has grown only now, and the area may have scrolled within itself to keep up.
            this.area.scrollTo(0, 0);
            typed();
        });
        this.area.addEventListener("keydown", (event) => {
            if (event.key === "Enter" && !event.isComposing) {
                const line = this.area.value.slice(0, this.area.selectionStart).split("\n").at(-1) ?? "";
                // The old command is the only way to type for the user that Undo can take back.
                if (document.execCommand("insertText", false, `\n${/^ */.exec(line)?.[0]}`)) {
                    event.preventDefault();
                }
            }
        });
    }

    /** @param {string} text */
    show(text) {
        if (text !== this.area.value) {
            const { selectionStart, selectionEnd } = this.area;
            this.area.value = text;
            this.area.setSelectionRange(selectionStart, selectionEnd);
            this.paint();
        }
    }

    /** Paints only the lines that have changed. */
    paint() {
        const lines = this.area.value.split("\n");
        while (this.copy.children.length > lines.length) {
            this.copy.lastElementChild?.remove();
        }
        lines.forEach((line, index) => {
            if (line !== this.lines[index]) {
                const row = this.copy.children[index] ?? this.copy.appendChild(element("div", { class: "line" }));
                fill(
                    row,
                    ...line
                        .split(TOKEN)
                        .map((piece, at) =>
                            at % 2 && piece[0] !== '"'
                                ? element("span", { class: piece.includes("#") ? "comment" : "key" }, piece)
                                : piece,
                        ),
                );
            }
        });
        this.lines = lines;
    }

    /** @param {import("./types.js").Fault[]} faults of this file */
    mark(faults) {
        for (const row of this.copy.querySelectorAll("[data-fault]")) {
            row.removeAttribute("data-fault");
        }
        for (const fault of faults.toReversed()) {
            this.row(fault.line)?.setAttribute("data-fault", fault.message);
        }
    }

    /** @param {number} line from one */
    row(line) {
        return /** @type {HTMLElement | undefined} */ (this.copy.children[Math.min(line, this.lines.length) - 1]);
    }

    /** @param {number} line */
    reveal(line) {
        const row = this.row(line);
        this.copy.querySelector(".here")?.classList.remove("here");
        row?.classList.add("here");
        const { scrollTop, clientHeight } = this.element;
        if (row && (row.offsetTop < scrollTop || row.offsetTop > scrollTop + clientHeight - 80)) {
            this.element.scrollTop = row.offsetTop - clientHeight / 3;
        }
    }

    /** @param {{line: number, column: number}} place */
    jump({ line, column }) {
        const at = this.lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
        this.area.setSelectionRange(at, at);
        this.area.focus({ preventScroll: true });
        this.reveal(line);
    }
}

// @ts-check
import { element, fill, iconButton } from "./dom.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {import("./types.js").Change} Change */

/**
 * @typedef {object} Hands
 * @property {(change: Change) => void} set
 * @property {() => void} finish sends what has been set without waiting for more
 * @property {(field: Field) => Change | undefined} pending what has been set and is not in the file yet
 * @property {(field: Field) => void} reveal
 */

/** A group or a list. Once it is in the file it is no longer one field, so it waits for its last key. */
const BRACKETED = /^\s*[{[]/;

/** A number with nothing after it but a unit or a tolerance. */
const FIGURE = /^(-?\d+(?:\.(\d+))?)((?: ?[\p{L}°%±]\S*| [+-]\d\S*)*)$/u;

let made = 0;

/** One value of the file, with what its key takes and what it comes to. */
export class FieldView {
    /**
     * @param {Field} field
     * @param {Hands} hands
     */
    constructor(field, hands) {
        const id = `field-${++made}`;
        this.field = field;
        this.hands = hands;
        /** @type {string[] | undefined} while it is typed in: what it showed before, and what the file had then */
        this.before = undefined;
        this.shown = field.value;
        this.input = element("input", {
            type: "text",
            id,
            list: `${id}-choices`,
            "aria-describedby": `${id}-about ${id}-help ${id}-fault`,
            "data-path": field.path.join("."),
            spellcheck: "false",
            autocapitalize: "off",
            autocomplete: "off",
        });
        this.choices = element("datalist", { id: `${id}-choices` });
        this.about = element("small", { id: `${id}-about` });
        this.help = element("small", { id: `${id}-help`, class: "help" });
        this.fault = element("small", { id: `${id}-fault`, class: "fail" });
        // The arrow keys do the same, so the Tab key passes these by.
        this.steppers = [
            iconButton("minus", `Less ${field.label}`, () => this.step(-1)),
            iconButton("plus", `More ${field.label}`, () => this.step(1)),
        ];
        for (const stepper of this.steppers) {
            stepper.tabIndex = -1;
        }
        this.element = element(
            "div",
            { class: "field" },
            element("label", { for: id }, field.label.replaceAll("_", " ")),
            element("div", { class: "row" }, this.input, ...this.steppers),
            this.about,
            this.help,
            this.fault,
            this.choices,
        );
        this.input.addEventListener("focus", () => hands.reveal(this.field));
        this.input.addEventListener("input", () => this.type());
        for (const type of ["change", "blur"]) {
            this.input.addEventListener(type, () => this.finish());
        }
        this.input.addEventListener("keydown", (event) => {
            const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
            if (way && this.step(event.shiftKey ? 10 * way : way)) {
                event.preventDefault();
            } else if (event.key === "Enter" && this.before && !event.isComposing) {
                // Here alone an empty value is sent, which removes its key.
                this.set(this.input.value.trim());
                this.finish();
            }
        });
    }

    /** Until Enter is pressed, an empty field stands for what it held. */
    type() {
        this.before ??= [this.shown, this.field.value];
        this.set(this.input.value.trim() ? this.input.value : this.before[0]);
    }

    /** @param {string} text */
    set(text) {
        const { file, path, declared } = this.field;
        const words = path[0] !== "params" && ["text", "name"].includes(declared.takes);
        this.hands.set({ file, path, text, over: words ? [] : this.before, held: BRACKETED.test(text) });
    }

    endTyping() {
        this.before = undefined;
        this.shown = this.input.value.trim() ? this.input.value : this.shown;
    }

    finish() {
        if (this.before) {
            this.endTyping();
            this.hands.finish();
        }
    }

    /**
     * Counts in its last digit, or for a large round figure in a coarser one.
     *
     * @param {number} steps
     */
    step(steps) {
        const [, digits, decimals = "", rest] = FIGURE.exec(this.input.value.trim()) ?? [];
        if (digits) {
            const size = Math.abs(Number(digits)) - Number(steps < 0);
            const coarse = size >= 1000 && !decimals ? 10 ** (Math.floor(Math.log10(size)) - 1) / 2 : 0;
            this.input.value =
                (Number(digits) + steps * (coarse || 10 ** -decimals.length)).toFixed(decimals.length) + rest;
            this.hands.reveal(this.field);
            this.type();
            this.finish();
        }
        return Boolean(digits);
    }

    /**
     * @param {Field} field
     * @param {string | undefined} result
     * @param {import("./types.js").Fault | undefined} fault
     */
    show(field, result, fault) {
        const { declared } = field;
        this.field = field;
        const pending = this.hands.pending(field);
        // What is being typed is newer than anything else, and a unit that came in now would be typed after.
        if (!this.before) {
            const latest = pending?.text ?? field.value;
            this.shown = this.input.value.trim() === latest ? this.input.value : latest;
            this.input.value = this.shown;
        }
        const plain = FIGURE.test(field.value);
        const param = field.path[0] === "params";
        const takes = declared.choices.length > 0 || ["text", "name"].includes(declared.takes) ? "" : declared.takes;
        const words = [
            field.note,
            takes || (plain && result?.split(" ")[1] !== field.value.split(" ")[1] && result && `= ${result}`),
        ]
            .filter(Boolean)
            .join(" · ");
        const worked =
            !plain && result !== undefined && element("span", { class: "result" }, `= ${result}`, words && " · ");
        fill(this.about, worked, words);
        this.input.title = param ? "" : declared.help;
        this.help.textContent = param ? "" : declared.help;
        this.input.placeholder = declared.fallback;
        this.input.setAttribute("aria-invalid", String(fault !== undefined || pending?.refusal !== undefined));
        this.fault.textContent = fault?.message ?? "";
        if (this.choices.childElementCount !== declared.choices.length) {
            fill(this.choices, ...declared.choices.map((value) => element("option", { value })));
        }
        for (const stepper of this.steppers) {
            stepper.hidden = !plain || declared.takes === "text";
        }
    }
}

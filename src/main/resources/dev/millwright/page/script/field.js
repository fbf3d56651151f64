// @ts-check
import { element, fill, iconButton } from "./dom.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {{set: (field: Field, value: string) => void, reveal: (field: Field) => void, settled: () => boolean}} Hands */

/** How long a half-typed value waits for the next key, in ms. */
const PATIENCE = 450;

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
        this.timer = 0;
        this.sent = field.value;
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
        this.input.addEventListener("change", () => this.send());
        this.input.addEventListener("input", () => {
            clearTimeout(this.timer);
            // An empty value removes its key, which needs Enter.
            this.timer = this.input.value.trim() ? setTimeout(() => this.send(), PATIENCE) : -1;
        });
        this.input.addEventListener("keydown", (event) => {
            const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
            if (way && this.step(event.shiftKey ? 10 * way : way)) {
                event.preventDefault();
            }
        });
    }

    send() {
        clearTimeout(this.timer);
        this.timer = 0;
        if (this.input.value !== this.sent) {
            this.sent = this.input.value;
            this.hands.set(this.field, this.sent);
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
            this.send();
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
        // What is being typed is newer than anything that the server has.
        if (this.timer === 0 && this.hands.settled()) {
            this.sent = this.input.value.trim() === field.value ? this.input.value : field.value;
            this.input.value = this.sent;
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
        this.input.setAttribute("aria-invalid", String(fault !== undefined));
        this.fault.textContent = fault?.message ?? "";
        if (this.choices.childElementCount !== declared.choices.length) {
            fill(this.choices, ...declared.choices.map((value) => element("option", { value })));
        }
        for (const stepper of this.steppers) {
            stepper.hidden = !plain || declared.takes === "text";
        }
    }
}

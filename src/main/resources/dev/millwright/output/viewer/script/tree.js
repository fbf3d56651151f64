// @ts-check
import { button, element, fill, icon, iconButton, press, rove, swatch } from "./dom.js";

/** The model's parts, each to pick, hide or show alone. */
export class Tree {
    /** @param {import("./focus.js").Focus} focus */
    constructor(focus) {
        this.focus = focus;
        this.list = rove(element("ul"));
        this.element = element("div", { class: "scroll" }, this.list);
        /** @type {(() => void)[]} */
        this.markers = [];
        focus.watch(() => this.mark());
    }

    /**
     * @param {import("./types.js").Model} model
     * @param {string} sought
     */
    show(model, sought) {
        const { focus } = this;
        const names = model.parts.map((part) => part.name);
        this.markers = [];
        const rows = model.parts.flatMap((part, index) => {
            const { name, title } = part;
            const count = model.instances.filter((instance) => instance.part === index).length;
            if (count === 0 || !`${name} ${title}`.toLowerCase().includes(sought)) {
                return [];
            }
            const choose = () => focus.pick(focus.picked?.part === name ? undefined : { part: name });
            const entry = button(
                { class: "entry" },
                choose,
                swatch(part.colour),
                title,
                count > 1 && element("small", {}, `× ${count}`),
            );
            const alone = iconButton("isolate", `Isolate ${title}`, () => focus.isolate(name));
            const eye = iconButton("eye", `Hide ${title}`, () => focus.toggle(name, names));
            const row = element("li", { class: "row part" }, entry, alone, eye);
            this.markers.push(() => {
                press(entry, focus.picked?.part === name);
                press(alone, focus.isolated === name);
                press(eye, focus.hidden.has(name));
                fill(eye, icon(focus.shows(name) ? "eye" : "hidden"));
                row.classList.toggle("off", !focus.shows(name));
            });
            return [row];
        });
        fill(this.list, ...rows);
        this.mark();
    }

    mark() {
        for (const marker of this.markers) {
            marker();
        }
    }
}

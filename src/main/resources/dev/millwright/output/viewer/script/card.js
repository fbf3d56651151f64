// @ts-check
import { button, element, figure, fill, iconButton, press, swatch } from "./dom.js";

/** Says what is picked: the part, and the face with its size and its fits. */
export class Card {
    /**
     * @param {import("./focus.js").Focus} focus
     * @param {(part: string) => void} openSheet
     */
    constructor(focus, openSheet) {
        this.focus = focus;
        /** @type {import("./types.js").Part[]} */
        this.parts = [];
        const name = () => focus.picked?.part ?? "";
        this.heading = element("div", { class: "row" });
        this.about = element("p", { class: "faint" });
        this.faces = element("select", { "aria-label": "Face" });
        this.words = element("div", { "aria-live": "polite" });
        this.close = iconButton("close", "Close", () => focus.pick(undefined));
        this.isolate = button({ class: "outlined" }, () => focus.isolate(name()), "Isolate");
        this.sheet = button({ class: "outlined" }, () => openSheet(name()), "Sheet");
        const hide = button(
            { class: "outlined" },
            () =>
                focus.toggle(
                    name(),
                    this.parts.map((part) => part.name),
                ),
            "Hide",
        );
        this.element = element(
            "section",
            { class: "card", "aria-label": "Picked part", hidden: true },
            this.heading,
            this.faces,
            this.words,
            this.about,
            element("div", { class: "row" }, this.isolate, hide, this.sheet),
        );
        this.faces.addEventListener("change", () => {
            const words = this.parts.find((part) => part.name === name())?.words[Number.parseInt(this.faces.value, 10)];
            focus.pick({ part: name(), instance: focus.picked?.instance, words });
        });
    }

    /**
     * @param {import("./types.js").Model} model
     * @param {import("./types.js").Report | undefined} report
     */
    show(model, report) {
        const { picked } = this.focus;
        const part = model.parts.find((each) => each.name === picked?.part);
        this.parts = model.parts;
        this.element.hidden = !part;
        if (!(part && picked)) {
            return;
        }
        const item = report?.list.find((each) => each.part === part.name);
        const speed = model.instances.find((each) =>
            picked.instance ? each.name === picked.instance : model.parts[each.part] === part,
        )?.speed;
        const name = picked.instance ?? part.name;
        fill(this.heading, swatch(part.colour), element("h2", {}, part.title), this.close);
        this.about.textContent = [
            name !== part.title && name,
            item?.what,
            item?.mass && `${figure(item.mass, 3)} kg`,
            speed && speed.input !== name && `${figure(speed.turns, 5)} turns for one of ${speed.input}`,
        ]
            .filter(Boolean)
            .join(" · ");
        fill(
            this.faces,
            element("option", { value: "" }, "Pick a face…"),
            ...part.words.map((words, index) => {
                const twin = part.words.some((other) => other !== words && other.feature === words.feature);
                return element(
                    "option",
                    { value: index, selected: words === picked.words },
                    twin && words !== picked.words ? `${words.feature}: ${words.size}` : words.feature,
                );
            }),
        );
        fill(
            this.words,
            picked.words && element("p", { class: "size" }, picked.words.size),
            ...(picked.words?.joints ?? []).map((joint) => element("p", {}, joint)),
        );
        press(this.isolate, this.focus.isolated === part.name);
        this.sheet.hidden = !report?.drawings.some((drawing) => drawing.part === part.name);
    }
}

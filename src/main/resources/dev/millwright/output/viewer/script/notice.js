// @ts-check
import { button, element, fill } from "./dom.js";

/** A line that asks for attention, with what can be done about it. */
export class Notice {
    constructor() {
        this.element = element("div", { class: "row notice", role: "alert", hidden: true });
        this.words = "";
        /** @type {Record<string, () => void>} */
        this.actions = {};
    }

    /**
     * Its buttons last for as long as its words do, or a click could fall between two of them.
     *
     * @param {string} words none to hide it
     * @param {Record<string, () => void>} actions by their labels
     */
    show(words, actions = {}) {
        this.actions = actions;
        this.element.hidden = !words;
        if (words !== this.words) {
            this.words = words;
            const buttons = Object.keys(actions).map((label) =>
                button({ class: "outlined" }, () => this.actions[label](), label),
            );
            fill(this.element, element("p", {}, words), ...(words ? buttons : []));
        }
    }
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
    const href = URL.createObjectURL(content);
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * A file's unsaved text. The values that no server has put into it follow as comments.
 *
 * @param {import("./backlog.js").Backlog} backlog
 * @param {string} name
 */
export async function downloadText(backlog, name) {
    await backlog.catchUp();
    const values = backlog.changes
        .filter((change) => change.file === name && change.path.length > 0)
        .map((change) => `\n# Typed in the form, for ${change.path.join(".")}: ${change.text}\n`);
    download(`unsaved-${name.split("/").at(-1)}`, new Blob([backlog.textOf(name)?.text ?? "", ...values]));
}

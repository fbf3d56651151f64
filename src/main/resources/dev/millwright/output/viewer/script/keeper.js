// @ts-check
import { Backlog } from "./backlog.js";
import { downloadText, Notice } from "./notice.js";

/** @typedef {import("./types.js").Design} Design */

const STORED = "millwright-unsaved";

/** @type {(one: Design, other: Design) => boolean} */
export const isSameFile = (one, other) => one.folder === other.folder && one.name === other.name;

/** Keeps each design's unsaved edits over a reload, and while a restarted server shows something else. */
export class Keeper {
    /** @param {import("./server.js").Server} server */
    constructor(server) {
        this.server = server;
        this.notice = new Notice();
        /** @type {Backlog[]} of the designs that are not open */
        this.aside = stored().map((kept) => new Backlog(server, kept));
        /** @type {Backlog | undefined} */
        this.open = undefined;
    }

    /**
     * The backlog of the design that the server has opened.
     *
     * @param {Design} design
     */
    turnTo(design) {
        this.open?.unlink();
        // Within one run, a design is closed only after the question whether to lose its edits.
        const kept = [...this.aside, ...(this.open ? [this.open] : [])]
            .filter((each) => each.edited().length > 0)
            .filter((each) => each.design.run !== design.run || each.design.number === design.number);
        const own = kept.find((each) => isSameFile(each.design, design));
        this.open = own ?? new Backlog(this.server, { design, files: [], changes: [] });
        this.aside = kept.filter((each) => each !== own);
        this.show();
        return this.open;
    }

    show() {
        const [first] = this.aside;
        const words =
            first &&
            `Your edits of ${first.design.name} in ${first.design.folder} are not saved, and the server no longer ` +
                "has that design open. They come back if it does.";
        this.notice.show(words ?? "", {
            "Download my text": () => {
                for (const name of first.edited()) {
                    downloadText(first, name);
                }
            },
            "Drop them": () => {
                if (confirm(`Lose what is not saved of ${first.design.name}?`)) {
                    this.aside = this.aside.filter((each) => each !== first);
                    this.show();
                }
            },
        });
    }

    unsaved() {
        return [...this.aside, ...(this.open ? [this.open] : [])].filter((each) => each.edited().length > 0);
    }

    /** For the page that takes this one's place in the tab. */
    store() {
        try {
            sessionStorage.setItem(STORED, JSON.stringify(this.unsaved()));
        } catch {
            // The browser stores nothing, or no more. It has asked whether to leave the page.
        }
    }
}

/** @returns {import("./types.js").Kept[]} */
function stored() {
    try {
        const kept = sessionStorage.getItem(STORED);
        sessionStorage.removeItem(STORED);
        return JSON.parse(kept ?? "[]");
    } catch {
        return [];
    }
}

// @ts-check
import { button, element, fill, icon, press } from "./dom.js";
import { Editor } from "./editor.js";
import { Form } from "./form.js";

/** @typedef {import("./types.js").Fault} Fault */

/** How long typed text waits for the next key, in ms. */
const PATIENCE = 250;

/** On a phone there is room for the form or the text, and not for both. */
const NARROW = matchMedia("(width < 44rem)");

/** Where the design is edited: the form, the text, the faults, and saving. */
export class Desk {
    /** @param {import("./server.js").Server} server */
    constructor(server) {
        this.server = server;
        /** @type {import("./types.js").DesignFile[]} */
        this.files = [];
        /** @type {Fault[]} */
        this.faults = [];
        // The file in the editor, and the version on the disk that its text started from.
        this.open = { name: "", stamp: "" };
        this.timer = 0;
        /** Whether the editor has text that the server has not taken. */
        this.unsent = false;
        this.editor = new Editor(() => {
            clearTimeout(this.timer);
            this.unsent = true;
            this.saving.disabled = false;
            this.timer = setTimeout(() => this.flush(), PATIENCE);
        });
        this.form = new Form({
            set: (field, value) =>
                this.send("/value", [["file", field.file], ...field.path.map((key) => ["key", key])], value),
            reveal: (field) => this.turnTo(field.file).then(() => this.editor.reveal(field.line)),
            settled: () => server.isLevel(),
        });
        this.chooser = element("select", { class: "file", "aria-label": "File" });
        this.chooser.addEventListener("change", () => this.turnTo(this.chooser.value));
        this.saving = button({ class: "primary", title: "Ctrl+S" }, () => this.send("/save"), "Save");
        this.reverting = button(
            { title: "Go back to the file as it was saved" },
            () => confirm(`Lose what is not saved of ${this.open.name}?`) && this.revert(this.open.name),
            "Revert",
        );
        this.refusal = element("p");
        this.refused = element("div", { class: "row notice", role: "alert", hidden: true }, this.refusal);
        this.conflict = element("div", { class: "row notice", role: "alert", hidden: true });
        this.list = element("ul", { class: "faults", "aria-live": "polite", "aria-label": "Faults" });
        this.switches = [this.form.element, this.editor.element].map((pane, index) =>
            button({}, () => this.flip(pane), index ? "Text" : "Form"),
        );
        this.element = element(
            "section",
            { class: "desk", "aria-label": "The design" },
            element("div", { class: "row" }, ...this.switches, this.chooser, this.reverting, this.saving),
            this.conflict,
            this.refused,
            element("div", { class: "panes" }, this.form.element, this.editor.element),
            this.list,
        );
        this.editor.element.hidden = NARROW.matches;
        this.flip(undefined);
    }

    /** @param {HTMLElement | undefined} pane shown or hidden; one of the two always shows */
    flip(pane) {
        const panes = [this.form.element, this.editor.element];
        if (pane) {
            const other = pane === panes[0] ? panes[1] : panes[0];
            pane.hidden = !(pane.hidden || NARROW.matches);
            other.hidden = NARROW.matches || (other.hidden && !pane.hidden);
        }
        for (const [index, control] of this.switches.entries()) {
            press(control, !panes[index].hidden);
        }
        this.element.classList.toggle(
            "single",
            panes.some((each) => each.hidden),
        );
    }

    /** Sends what has been typed. */
    async flush() {
        clearTimeout(this.timer);
        if (this.unsent) {
            this.unsent = false;
            const { name, stamp } = this.open;
            await this.settle(
                this.server
                    .send(
                        "/text",
                        [
                            ["file", name],
                            ["stamp", stamp],
                        ],
                        this.editor.area.value,
                    )
                    .catch((failure) => {
                        this.unsent = true;
                        throw failure;
                    }),
            );
        }
    }

    /** @param {Parameters<import("./server.js").Server["send"]>} request */
    async send(...request) {
        if (this.unsent) {
            await this.flush();
        }
        if (!this.unsent) {
            await this.settle(this.server.send(...request));
        }
    }

    /** @param {Promise<void>} sent */
    async settle(sent) {
        this.refusal.textContent = await sent.then(
            () => "",
            (failure) => (failure instanceof TypeError ? "The server does not answer." : failure.message),
        );
        this.refused.hidden = !this.refusal.textContent;
        this.show();
    }

    /** @param {string} name */
    revert(name) {
        this.unsent = false;
        return this.send("/revert", [["file", name]]);
    }

    /** @param {string} name */
    async turnTo(name) {
        if (name !== this.open.name) {
            await this.flush();
            this.load(this.unsent ? undefined : this.files.find((file) => file.name === name));
            this.show();
        }
    }

    /** @param {import("./types.js").DesignFile | undefined} file */
    load(file) {
        if (file) {
            this.open = { name: file.name, stamp: file.stamp };
            this.editor.show(file.text);
        }
    }

    isEdited() {
        return this.unsent || this.files.some((file) => file.edited);
    }

    /** @param {import("./types.js").News} news */
    hear(news) {
        this.files = news.files ?? this.files;
        this.faults = news.faults ?? this.faults;
        this.form.form = news.form ?? this.form.form;
        this.form.values = news.values ?? this.form.values;
        this.form.faults = this.faults;
        if (news.faults) {
            fill(this.list, ...this.faults.map((fault) => element("li", {}, this.entry(fault))));
        }
        this.show();
    }

    show() {
        const file = this.files.find((each) => each.name === this.open.name) ?? this.files.at(0);
        if (!this.unsent && this.server.isLevel()) {
            this.load(file);
        }
        const names = this.files.map((each) => each.name + (each.dirty ? " •" : ""));
        if (names.join() !== [...this.chooser.options].map((option) => option.text).join()) {
            fill(
                this.chooser,
                ...this.files.map((each, index) => element("option", { value: each.name }, names[index])),
            );
        }
        this.chooser.value = this.open.name;
        this.saving.disabled = !(this.unsent || this.files.some((each) => each.dirty));
        this.saving.textContent = this.saving.disabled ? "Saved" : "Save";
        this.reverting.hidden = !file?.edited;
        this.editor.mark(this.faults.filter((fault) => fault.file === this.open.name));
        this.showConflict();
        this.form.show();
    }

    showConflict() {
        const file = this.files.find((each) => each.conflict);
        this.conflict.hidden = !file;
        if (file) {
            const own = `data:text/plain;charset=utf-8,${encodeURIComponent(file.text.toWellFormed())}`;
            fill(
                this.conflict,
                element(
                    "p",
                    {},
                    `${file.name} has changed on the disk, and you have edits here. Saving will not overwrite it.`,
                ),
                element(
                    "a",
                    { class: "button outlined", href: own, download: `unsaved-${file.name.split("/").at(-1)}` },
                    "Download my text",
                ),
                button({ class: "outlined" }, () => this.revert(file.name), "Load from the disk"),
            );
        }
    }

    /** @param {Fault} fault */
    entry(fault) {
        const jump = async () => {
            await this.turnTo(fault.file);
            if (this.editor.element.hidden) {
                this.flip(this.editor.element);
            }
            this.editor.jump(fault);
        };
        return button(
            { class: "entry" },
            jump,
            icon("fail"),
            element("span", {}, fault.file && element("b", {}, `${fault.file}:${fault.line} `), fault.message),
        );
    }
}

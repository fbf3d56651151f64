// @ts-check
import { isText } from "./backlog.js";
import { button, element, fill, icon, press } from "./dom.js";
import { Editor } from "./editor.js";
import { Form } from "./form.js";
import { downloadText, Notice } from "./notice.js";

/** @typedef {import("./types.js").Fault} Fault */

const NO_ANSWER = "The server does not answer.";

/** @type {(failure: Error) => string} */
const wordsOf = (failure) => (failure instanceof TypeError ? NO_ANSWER : failure.message);

/** On a phone there is room for the form or the text, and not for both. */
const NARROW = matchMedia("(width < 44rem)");

/** Where the design is edited: the form, the text, the faults, and saving. */
export class Desk {
    /** @param {import("./backlog.js").Backlog} backlog */
    constructor(backlog) {
        this.backlog = backlog;
        /** @type {Fault[]} */
        this.faults = [];
        // The file in the editor, and the stamp of the disk's bytes that its text started from.
        this.open = { name: "", stamp: "" };
        /** Why the last save or download did not come about. */
        this.setback = "";
        this.editor = new Editor(() =>
            this.add({ file: this.open.name, path: [], text: this.editor.area.value, stamp: this.open.stamp }),
        );
        this.form = new Form({
            set: (change) => this.add(change),
            finish: () => backlog.deliver(),
            pending: (field) => backlog.at(field.file, field.path),
            reveal: (field) => {
                this.turnTo(field.file);
                this.editor.reveal(field.line);
            },
        });
        this.chooser = element("select", { class: "file", "aria-label": "File" });
        this.chooser.addEventListener("change", () => this.turnTo(this.chooser.value));
        this.saving = button({ class: "primary", title: "Ctrl+S" }, () => this.save(), "Save");
        this.reverting = button(
            { title: "Go back to the file as it was saved" },
            () => this.revert(this.open.name),
            "Revert",
        );
        this.refused = new Notice();
        this.conflict = new Notice();
        this.list = element("ul", { class: "faults", "aria-live": "polite", "aria-label": "Faults" });
        this.switches = [this.form.element, this.editor.element].map((pane, index) =>
            button({}, () => this.flip(pane), index ? "Text" : "Form"),
        );
        this.element = element(
            "section",
            { class: "desk", "aria-label": "The design" },
            element("div", { class: "row" }, ...this.switches, this.chooser, this.reverting, this.saving),
            this.conflict.element,
            this.refused.element,
            element("div", { class: "panes" }, this.form.element, this.editor.element),
            this.list,
        );
        this.editor.element.hidden = NARROW.matches;
        this.flip(undefined);
        backlog.changed = () => this.show();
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

    /** @param {import("./types.js").Change} change */
    add(change) {
        this.setback = "";
        this.backlog.add(change);
    }

    /**
     * Does something with the design once the server has all that has been typed, or says why not.
     *
     * @param {() => Promise<unknown>} action
     * @param {string} otherwise
     */
    async whenDelivered(action, otherwise) {
        this.form.endTyping();
        if (await this.backlog.deliver()) {
            this.setback = await action().then(() => "", wordsOf);
        } else {
            this.setback = this.backlog.refused() ? otherwise : `${NO_ANSWER} ${otherwise}`;
        }
        this.show();
    }

    save() {
        return this.whenDelivered(() => this.backlog.server.send("/save"), "Nothing was saved.");
    }

    /** @param {string} name */
    async revert(name) {
        if (!this.backlog.linked) {
            this.setback = NO_ANSWER;
        } else if (confirm(`Lose what is not saved of ${name}?`)) {
            this.form.endTyping();
            this.backlog.drop((change) => change.file === name);
            this.setback = await this.backlog.server.send("/revert", [["file", name]]).then(() => "", wordsOf);
        }
        this.show();
    }

    /** @param {string} name */
    turnTo(name) {
        if (name !== this.open.name && this.backlog.textOf(name)) {
            this.open = { name, stamp: "" };
            this.show();
        }
    }

    /** @param {import("./types.js").News} news */
    hear(news) {
        if (news.design) {
            this.setback = "";
        }
        this.faults = news.faults ?? this.faults;
        this.form.form = news.form ?? this.form.form;
        this.form.values = news.values ?? this.form.values;
        this.form.faults = this.faults;
        if (news.faults) {
            fill(this.list, ...this.faults.map((fault) => element("li", {}, this.entry(fault))));
        }
        this.backlog.hear(news);
        this.show();
    }

    show() {
        const { files } = this.backlog;
        const edited = this.backlog.edited();
        const name = this.backlog.textOf(this.open.name) ? this.open.name : (files.at(0)?.name ?? "");
        const latest = this.backlog.textOf(name);
        if (latest) {
            this.open = { name, stamp: latest.stamp ?? "" };
            this.editor.show(latest.text);
        }
        const names = files.map((each) => each.name + (each.dirty || edited.includes(each.name) ? " •" : ""));
        if (names.join() !== [...this.chooser.options].map((option) => option.text).join()) {
            fill(this.chooser, ...files.map((each, index) => element("option", { value: each.name }, names[index])));
        }
        this.chooser.value = name;
        this.saving.disabled = edited.length === 0 && !files.some((each) => each.dirty);
        this.saving.textContent = this.saving.disabled ? "Saved" : "Save";
        this.reverting.hidden = !edited.includes(name);
        this.editor.mark(this.faults.filter((fault) => fault.file === name));
        this.showRefusal();
        this.showConflict();
        this.form.show();
    }

    showRefusal() {
        const change = this.backlog.refused();
        if (!change) {
            this.refused.show(this.setback);
            return;
        }
        const what = isText(change) ? `Your text of ${change.file}` : `Your value for ${change.path.join(".")}`;
        const drop = () => {
            if (!isText(change) || confirm(`Lose your text of ${change.file}?`)) {
                this.setback = "";
                this.backlog.drop((each) => each === change);
            }
        };
        this.refused.show(`${what} was not taken: ${change.refusal}. ${this.setback}`, {
            ...(isText(change) && { "Download my text": () => downloadText(this.backlog, change.file) }),
            "Drop it": drop,
        });
    }

    showConflict() {
        const name = this.backlog.files.find((each) => each.conflict)?.name ?? "";
        const words = name && `${name} has changed on the disk, and you have edits here. Saving will not overwrite it.`;
        this.conflict.show(words, {
            "Download my text": () => downloadText(this.backlog, name),
            "Load from the disk": () => this.revert(name),
        });
    }

    /** @param {Fault} fault */
    entry(fault) {
        const jump = () => {
            this.turnTo(fault.file);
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

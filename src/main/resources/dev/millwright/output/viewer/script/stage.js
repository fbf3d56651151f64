// @ts-check
import { Card } from "./card.js";
import { button, element } from "./dom.js";
import { Machine } from "./machine.js";
import { Tools } from "./tools.js";
import { Viewer } from "./viewer.js";

/** A pointer that moves further than this, in pixels, is orbiting and not picking. */
const STEADY = 5;

/** The model in 3D, dressed as the focus says. */
export class Stage {
    /**
     * @param {import("./types.js").Supply} supply
     * @param {import("./focus.js").Focus} focus
     * @param {(part: string) => void} openSheet
     */
    constructor(supply, focus, openSheet) {
        this.focus = focus;
        this.machine = new Machine(supply.blob);
        this.card = new Card(focus, openSheet);
        /** @type {import("./types.js").Report | undefined} */
        this.report = undefined;
        this.canvas = element("canvas", {
            tabindex: 0,
            role: "application",
            "aria-label":
                "The model. Arrow keys turn it, and with Shift move it; plus and minus zoom; 0 fits; Enter picks the middle.",
        });
        this.hint = element(
            "p",
            { class: "hint" },
            matchMedia("(pointer: coarse), (width < 40rem)").matches
                ? "Drag to turn · pinch to zoom · tap a face"
                : "Drag to turn · scroll to zoom · click a face for its size and fit",
        );
        this.all = button({ class: "bar restore", hidden: true }, () => focus.showAll(), "Show all parts");
        this.element = element("div", { class: "stage" }, this.canvas, this.hint);
        try {
            this.viewer = new Viewer(this.canvas, this.machine);
        } catch {
            this.hint.textContent =
                "This browser has 3D (WebGL) switched off. The checks, sheets and files work without it.";
        }
        if (this.viewer) {
            this.tools = new Tools(this.viewer, (seeThrough) => focus.set({ seeThrough }));
            this.element.append(this.tools.element, this.all);
            this.listen(this.viewer);
        }
        this.element.append(this.card.element);
        this.shownAlone = "";
        focus.watch(() => this.dress());
    }

    /** @param {Viewer} viewer */
    listen(viewer) {
        const { canvas } = this;
        /** @param {{clientX: number, clientY: number}} pointer */
        const pick = (pointer) => {
            const hit = viewer.pick(pointer);
            const words = hit?.face === undefined ? undefined : hit.piece.part.words[hit.piece.part.faces[hit.face]];
            this.focus.pick(hit && { part: hit.piece.part.name, instance: hit.piece.instance.name, words });
        };
        let down = { clientX: 0, clientY: 0 };
        canvas.addEventListener("pointerdown", (event) => {
            down = event;
            this.hint.hidden = true;
        });
        canvas.addEventListener("click", (event) => {
            if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < STEADY) {
                pick(event);
            }
        });
        canvas.addEventListener("keydown", (event) => {
            const box = canvas.getBoundingClientRect();
            if (event.key === "Enter") {
                pick({ clientX: box.left + box.width / 2, clientY: box.top + box.height / 2 });
            }
        });
        new ResizeObserver(() => {
            if (canvas.clientWidth > 0 && canvas.clientHeight > 0) {
                viewer.resize(canvas.clientWidth, canvas.clientHeight);
            }
        }).observe(canvas);
    }

    /** @param {import("./types.js").Model} model */
    async load(model) {
        const first = this.machine.pieces.length === 0;
        await this.machine.load(model);
        if (first) {
            this.viewer?.introduce();
        }
        const { picked, isolated } = this.focus;
        const part = model.parts.find((each) => each.name === picked?.part);
        const namesakes = part?.words.filter((words) => words.feature === picked?.words?.feature) ?? [];
        const words = namesakes.find((each) => each.size === picked?.words?.size) ?? namesakes[0];
        this.tools?.follow();
        // Faces are numbered afresh, so what a check lit waits for the new report.
        this.focus.set({
            picked: part && picked && { ...picked, words },
            checked: this.focus.checked && {
                ...this.focus.checked,
                lit: this.focus.checked.lit.map((lit) => ({ ...lit, faces: [] })),
            },
            isolated: model.parts.some((each) => each.name === isolated) ? isolated : "",
        });
        this.viewer?.follow();
        if (this.canvas.offsetParent) {
            this.viewer?.draw();
        }
        this.canvas.dataset.model = [...this.machine.shapes.keys()].join();
    }

    /**
     * The faces of a piece that are lit, if it is.
     *
     * @param {import("./piece.js").Piece} piece
     */
    lit({ part, instance }) {
        const { picked, checked } = this.focus;
        if (picked?.part === part.name && (picked.instance ?? instance.name) === instance.name) {
            return part.faces.flatMap((words, face) => (part.words[words] === picked.words ? [face] : []));
        }
        return checked?.lit.find((each) => each.part === part.name)?.faces;
    }

    /** A browser has only a few 3D contexts to give. */
    dispose() {
        this.tools?.runner.start(false);
        this.viewer?.dispose();
    }

    dress() {
        const { focus, machine } = this;
        // What is chosen from a list may lie deep inside, so the rest is seen through.
        const sought = Boolean(focus.checked?.lit.length) || (focus.picked !== undefined && !focus.picked.instance);
        for (const piece of machine.pieces) {
            const lit = this.lit(piece);
            const glass = focus.seeThrough && !moves(machine.model, piece);
            piece.dress(
                focus.shows(piece.part.name) || (focus.checked !== undefined && lit !== undefined),
                !lit && (sought || glass),
                lit,
            );
        }
        machine.point(focus.checked?.check.spot);
        machine.pose();
        this.card.show(machine.model, this.report);
        this.hint.hidden ||= this.viewer !== undefined && !this.card.element.hidden;
        this.all.hidden = machine.model.parts.every((part) => focus.shows(part.name));
        if (this.shownAlone !== focus.isolated) {
            this.shownAlone = focus.isolated;
            this.viewer?.fit();
        }
        this.viewer?.redraw();
    }
}

/** @type {(model: import("./types.js").Model, piece: import("./piece.js").Piece) => boolean} */
const moves = (model, { part, instance }) =>
    part.loop ||
    instance.speed !== undefined ||
    instance.follower !== undefined ||
    model.trains.some((train) => Boolean(train.rates[instance.pivot]));

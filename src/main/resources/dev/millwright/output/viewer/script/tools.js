// @ts-check
import { button, element, icon, isPressed, press } from "./dom.js";
import { Runner } from "./runner.js";
import { Section } from "./section.js";

const EXPLODING_MS = 700;

/** The bar under the model: fit, see through, explode, section and run. */
export class Tools {
    /**
     * @param {import("./viewer.js").Viewer} viewer
     * @param {(on: boolean) => void} seeThrough
     */
    constructor(viewer, seeThrough) {
        this.viewer = viewer;
        this.machine = viewer.machine;
        this.section = new Section(viewer);
        this.spread = element("input", { type: "range", min: 0, max: 1, step: 0.01, value: 0 });
        this.runner = new Runner(viewer);
        this.spreading = element("div", { class: "bar", hidden: true }, element("label", {}, "Apart", this.spread));
        this.spread.addEventListener("input", () => this.explode(this.spread.valueAsNumber));
        this.glass = toggle("glass", "X-ray", "See through what stands still", seeThrough);
        this.exploding = toggle("explode", "Explode", "Draw the parts apart", (on) => this.glide(on));
        this.run = toggle("run", "Run", "Turn the drive at its true ratios", (on) => this.runner.start(on));
        const bar = element(
            "div",
            { class: "bar tools", role: "group", "aria-label": "View" },
            button({ title: "Bring everything into view" }, () => viewer.fit(), icon("fit"), "Fit"),
            this.glass,
            this.exploding,
            toggle("section", "Section", "Cut it open", (on) => this.section.show(on)),
            this.run,
        );
        // The bar comes first for the Tab key, and the style sheet puts it lowest.
        this.element = element(
            "div",
            { class: "dock" },
            bar,
            this.section.element,
            this.spreading,
            this.runner.element,
        );
        this.frame = 0;
    }

    /** Offers only what the model can do. */
    follow() {
        const { instances, trains } = this.machine.model;
        this.exploding.hidden = instances.every((instance) => instance.exploded.every((shift) => shift === 0));
        this.glass.hidden = instances.length < 2;
        this.run.hidden = trains.length === 0;
        for (const control of [this.exploding, this.glass, this.run]) {
            if (control.hidden && isPressed(control)) {
                control.click();
            }
        }
        this.section.follow();
        this.runner.follow();
    }

    /** @param {number} share */
    explode(share) {
        this.spread.valueAsNumber = share;
        this.machine.exploded = share;
        this.machine.pose();
        this.section.follow();
        this.viewer.follow();
    }

    /** @param {boolean} apart */
    glide(apart) {
        const from = this.machine.exploded;
        const start = performance.now();
        const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
        const step = () => {
            const done = still ? 1 : Math.min(1, (performance.now() - start) / EXPLODING_MS);
            this.explode(from + (Number(apart) - from) * done * done * (3 - 2 * done));
            this.frame = done < 1 ? requestAnimationFrame(step) : 0;
        };
        this.spreading.hidden = !apart;
        cancelAnimationFrame(this.frame);
        step();
    }
}

/**
 * @param {Parameters<typeof icon>[0]} sign
 * @param {string} label
 * @param {string} title
 * @param {(on: boolean) => void} changed
 */
function toggle(sign, label, title, changed) {
    const flip = () => {
        press(made, !isPressed(made));
        changed(isPressed(made));
    };
    const made = button({ title, "aria-pressed": "false" }, flip, icon(sign), label);
    return made;
}

// @ts-check
import { element, iconButton } from "./dom.js";

/** The input's speeds on the slider, in rpm. The highest are for seeing a slow feed move. */
const SPEEDS = [1, 2, 3, 5, 8, 12, 20, 30, 60, 100, 200, 300, 600, 1000, 2000, 3000, 6000, 10_000];
const FIRST_SPEED = 12;
/** The slider reaches as far as brings both the input and the slowest part to these speeds. */
const REACH = { input: 60, slowest: 6 };
/** A longer wait for a frame, in ms, is a pause and not motion. */
const LONGEST_FRAME = 250;

/** Runs the drive, and holds the controls of its speed. */
export class Runner {
    /** @param {import("./viewer.js").Viewer} viewer */
    constructor(viewer) {
        this.viewer = viewer;
        this.machine = viewer.machine;
        this.sense = 1;
        this.frame = 0;
        this.slider = element("input", { type: "range", min: 0, value: SPEEDS.indexOf(FIRST_SPEED) });
        this.rate = element("output");
        this.slider.addEventListener("input", () => this.follow());
        const reverse = iconButton("flip", "Turn the other way", () => {
            this.sense = -this.sense;
        });
        this.element = element(
            "div",
            { class: "bar", hidden: true },
            element("label", {}, "Input", this.slider, this.rate),
            reverse,
        );
    }

    speed() {
        return SPEEDS[this.slider.valueAsNumber];
    }

    /** Suits the slider to the model. */
    follow() {
        const slowest = Math.min(1, ...this.machine.model.instances.map((instance) => instance.speed?.turns ?? 1));
        const enough = SPEEDS.findIndex((speed) => speed >= REACH.input && speed * slowest >= REACH.slowest);
        this.slider.max = String(enough < 0 ? SPEEDS.length - 1 : enough);
        this.rate.value = `${this.speed()} rpm`;
        this.slider.setAttribute("aria-valuetext", this.rate.value);
    }

    /** @param {boolean} on */
    start(on) {
        let last = performance.now();
        const step = () => {
            const now = performance.now();
            this.machine.turns += (this.sense * this.speed() * Math.min(LONGEST_FRAME, now - last)) / 60_000;
            last = now;
            if (this.viewer.canvas.offsetParent) {
                this.machine.pose();
                this.viewer.draw();
            }
            this.frame = requestAnimationFrame(step);
        };
        this.element.hidden = !on;
        cancelAnimationFrame(this.frame);
        if (on) {
            step();
        }
    }
}

// @ts-check
import { Vector3 } from "three";
import { button, element, iconButton, press } from "./dom.js";

const AXES = ["X", "Y", "Z"];

/** The controls of the section plane. */
export class Section {
    /** @param {import("./viewer.js").Viewer} viewer */
    constructor(viewer) {
        this.viewer = viewer;
        this.machine = viewer.machine;
        this.axis = 0;
        this.side = 1;
        this.level = 0;
        this.dragged = false;
        this.axes = AXES.map((name, axis) => button({ title: `Square to ${name}` }, () => this.turn(axis), name));
        this.slider = element("input", { type: "range", step: "any", "aria-label": "Place of the section" });
        this.place = element("output");
        this.slider.addEventListener("input", () => {
            this.level = this.slider.valueAsNumber;
            this.dragged = true;
            this.apply();
        });
        const flip = iconButton("flip", "Keep the other side", () => {
            this.side = -this.side;
            viewer.face(this.machine.direction(this.axis).multiplyScalar(-this.side));
            this.apply();
        });
        this.element = element(
            "div",
            { class: "bar", hidden: true },
            ...this.axes,
            element("label", {}, this.slider, this.place),
            flip,
        );
    }

    /** @param {boolean} open */
    show(open) {
        this.element.hidden = !open;
        const weights = AXES.map((_, axis) => this.through(axis).weight);
        this.turn(weights.indexOf(Math.max(...weights)));
    }

    /**
     * Of the planes square to an axis, the one that holds the most of the parts' own axes.
     *
     * @param {number} axis
     */
    through(axis) {
        const way = this.machine.direction(axis);
        const middle = this.machine.bounds().getCenter(new Vector3()).dot(way);
        const lying = this.machine.pieces
            .filter((piece) => Math.abs(piece.instance.matrix[4 * axis + 2]) < 1e-6 && piece.box.min.x < 0)
            .map((piece) => ({
                level: piece.instance.matrix[4 * axis + 3],
                weight: piece.box.getSize(new Vector3()).length(),
            }));
        const planes = lying.map(({ level }) => ({
            level,
            weight: lying.reduce((sum, other) => sum + (Math.abs(other.level - level) < 0.01 ? other.weight : 0), 0),
        }));
        return planes.reduce((best, each) => (each.weight > best.weight ? each : best), { level: middle, weight: 0 });
    }

    /** @param {number} axis */
    turn(axis) {
        this.axis = axis;
        this.side = this.machine.direction(axis).dot(this.viewer.sight()) > 0 ? -1 : 1;
        this.dragged = false;
        this.follow();
        if (!this.element.hidden) {
            this.viewer.face(this.machine.direction(axis).multiplyScalar(-this.side));
        }
    }

    /** Suits the plane and its slider to the model as it lies now. */
    follow() {
        if (!this.element.hidden) {
            const way = this.machine.direction(this.axis);
            const { min, max } = this.machine.bounds();
            const ends = [min.dot(way), max.dot(way)];
            this.slider.min = String(Math.min(...ends));
            this.slider.max = String(Math.max(...ends));
            this.level = this.dragged ? this.level : this.through(this.axis).level;
            this.slider.valueAsNumber = this.level;
        }
        this.apply();
    }

    apply() {
        for (const [axis, control] of this.axes.entries()) {
            press(control, axis === this.axis);
        }
        this.place.value = `${this.level.toFixed(1)} mm`;
        this.machine.cut(this.element.hidden ? undefined : this);
        this.viewer.redraw();
    }
}

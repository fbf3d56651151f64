// @ts-check
import { element } from "./dom.js";

const CLOSEST = 40;

/** A sheet that is dragged, pinched and zoomed by changing its view box, so that it stays sharp. */
export class Zoom {
    constructor() {
        this.element = element("div", {
            class: "paper",
            tabindex: 0,
            role: "application",
            "aria-label": "The sheet. Arrow keys move it; plus and minus zoom; 0 fits.",
        });
        /** @type {SVGSVGElement | undefined} */
        this.svg = undefined;
        this.size = { width: 1, height: 1 };
        // The point of the sheet at the middle, as shares of its sides, and how many times it is enlarged.
        this.view = { x: 0.5, y: 0.5, times: 1 };
        /** @type {Map<number, PointerEvent>} */
        this.fingers = new Map();
        const area = this.element;
        area.addEventListener(
            "wheel",
            (event) => {
                event.preventDefault();
                this.zoom(
                    Math.exp(
                        -Math.max(-100, Math.min(100, event.deltaY * (event.deltaMode || event.ctrlKey ? 8 : 1))) / 400,
                    ),
                    event,
                );
            },
            { passive: false },
        );
        area.addEventListener("dblclick", (event) => this.zoom(2, event));
        area.addEventListener("pointerdown", (event) => {
            area.setPointerCapture(event.pointerId);
            this.fingers.set(event.pointerId, event);
        });
        area.addEventListener("lostpointercapture", (event) => this.fingers.delete(event.pointerId));
        area.addEventListener("pointermove", (event) => this.drag(event));
        area.addEventListener("keydown", (event) => this.steer(event));
        new ResizeObserver(() => this.apply()).observe(area);
    }

    /** @param {SVGSVGElement} svg */
    show(svg) {
        this.svg = svg;
        this.size = { width: svg.viewBox.baseVal.width, height: svg.viewBox.baseVal.height };
        this.element.replaceChildren(svg);
        this.apply();
    }

    fit() {
        this.view = { x: 0.5, y: 0.5, times: 1 };
        this.apply();
    }

    /** Pixels to one of the sheet's units. Unzoomed, it leaves room for the bar. */
    scale() {
        const { clientWidth, clientHeight } = this.element;
        return (
            this.view.times *
            Math.max(1e-4, Math.min((clientWidth - 24) / this.size.width, (clientHeight - 116) / this.size.height))
        );
    }

    /**
     * @param {number} right in pixels
     * @param {number} down
     */
    pan(right, down) {
        /** @type {(share: number) => number} */
        const within = (share) => Math.max(0, Math.min(1, share));
        this.view.x = within(this.view.x - right / this.scale() / this.size.width);
        this.view.y = within(this.view.y - down / this.scale() / this.size.height);
        this.apply();
    }

    /**
     * @param {number} factor
     * @param {{clientX: number, clientY: number}} [about] the point that stays; by default the middle
     */
    zoom(factor, about) {
        const box = this.element.getBoundingClientRect();
        const times = Math.max(1, Math.min(CLOSEST, this.view.times * factor));
        const drift = 1 - times / this.view.times;
        this.view.times = times;
        this.pan(
            about ? drift * (about.clientX - box.left - box.width / 2) : 0,
            about ? drift * (about.clientY - box.top - box.height / 2) : 0,
        );
        if (times === 1) {
            this.fit();
        }
    }

    /** @param {PointerEvent} event */
    drag(event) {
        const before = this.fingers.get(event.pointerId);
        if (!before) {
            return;
        }
        const other = [...this.fingers.values()].find((each) => each !== before);
        this.fingers.set(event.pointerId, event);
        if (other) {
            /** @type {(finger: PointerEvent) => number} */
            const apart = (finger) => Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY) || 1;
            this.zoom(apart(event) / apart(before), other);
        } else {
            this.pan(event.clientX - before.clientX, event.clientY - before.clientY);
        }
    }

    /** @param {KeyboardEvent} event */
    steer(event) {
        const action = {
            ArrowLeft: () => this.pan(80, 0),
            ArrowRight: () => this.pan(-80, 0),
            ArrowUp: () => this.pan(0, 80),
            ArrowDown: () => this.pan(0, -80),
            "+": () => this.zoom(1.4),
            "=": () => this.zoom(1.4),
            "-": () => this.zoom(1 / 1.4),
            0: () => this.fit(),
        }[event.key];
        if (action && !(event.ctrlKey || event.metaKey || event.altKey)) {
            event.preventDefault();
            action();
        }
    }

    apply() {
        const width = this.element.clientWidth / this.scale();
        const height = this.element.clientHeight / this.scale();
        const left = this.view.x * this.size.width - width / 2;
        const top = this.view.y * this.size.height - height / 2;
        this.svg?.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
    }
}

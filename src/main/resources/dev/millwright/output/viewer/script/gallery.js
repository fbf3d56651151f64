// @ts-check
import { fromBase64, inflate } from "./blobs.js";
import { button, element } from "./dom.js";
import { Machine } from "./machine.js";
import { ask } from "./server.js";
import { Viewer } from "./viewer.js";

/** @typedef {{name: string, summary: string, line: string}} Entry */

const PICTURE = { width: 420, height: 280 };

/** The templates and the kinds of part. Their pictures are built and drawn one at a time, as they come into view. */
export class Gallery {
    /**
     * @param {{templates: Entry[], kinds: Entry[]}} entries
     * @param {string} folder
     * @param {(name: string) => void} open
     */
    constructor({ templates, kinds }, folder, open) {
        /** @type {Record<string, string>} */
        this.blobs = {};
        this.machine = new Machine((id) => inflate(fromBase64(this.blobs[id])));
        /** @type {Set<HTMLCanvasElement>} those in view that are still blank */
        this.wanted = new Set();
        this.painting = false;
        /** @type {Viewer | undefined} */
        this.viewer = undefined;
        this.watcher = new IntersectionObserver((changes) => {
            for (const { target, isIntersecting } of changes) {
                this.wanted[isIntersecting ? "add" : "delete"](/** @type {HTMLCanvasElement} */ (target));
            }
            this.paint();
        });
        /** @param {Entry} entry */
        const tile = ({ name, summary, line }) => {
            const words = [element("b", {}, name.replace(/[-_]/g, " ")), element("small", {}, summary)];
            if (line) {
                return element(
                    "li",
                    {},
                    element("div", { class: "tile line-only" }, ...words, element("code", {}, line)),
                );
            }
            const canvas = element("canvas", { ...PICTURE, "data-name": name, "aria-hidden": "true" });
            this.watcher.observe(canvas);
            return element(
                "li",
                {},
                button({ class: "tile" }, () => open(name), canvas, ...words),
            );
        };
        this.element = element(
            "div",
            { class: "document gallery" },
            element(
                "p",
                { class: "faint" },
                `Choose something to start from, and change its numbers. Nothing is written until you save, and then into ${folder}.`,
            ),
            element("h2", {}, "Templates"),
            element("ul", { class: "tiles" }, ...templates.map(tile)),
            element("h2", {}, "Single parts"),
            element("ul", { class: "tiles kinds" }, ...kinds.filter((kind) => !kind.line).map(tile)),
            element("h2", {}, "Parts that need others: add one of these lines to a design"),
            element("ul", { class: "tiles" }, ...kinds.filter((kind) => kind.line).map(tile)),
        );
    }

    async paint() {
        if (this.painting) {
            return;
        }
        this.painting = true;
        for (const canvas of this.wanted) {
            this.wanted.delete(canvas);
            this.watcher.unobserve(canvas);
            // Without 3D or without the server, a tile still has its words.
            await this.draw(canvas).catch(() => canvas.remove());
        }
        this.painting = false;
    }

    /** @param {HTMLCanvasElement} canvas */
    async draw(canvas) {
        this.viewer ??= new Viewer(element("canvas"), this.machine);
        const { model, blobs } = await (await ask(`/picture?name=${canvas.dataset.name}`)).json();
        this.blobs = blobs;
        await this.machine.load(model);
        this.viewer.introduce();
        this.viewer.resize(PICTURE.width, PICTURE.height);
        this.viewer.fit(1.04);
        this.viewer.draw(true);
        canvas.getContext("2d")?.drawImage(this.viewer.canvas, 0, 0, PICTURE.width, PICTURE.height);
        canvas.dataset.drawn = "";
    }
}

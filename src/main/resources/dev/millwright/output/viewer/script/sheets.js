// @ts-check
import { button, element, fill, icon, iconButton, press, rove } from "./dom.js";
import { Zoom } from "./zoom.js";

/** @typedef {{key: string, part: string, title: string, page: string, blob: string}} Sheet */

/** Every sheet, of which one is unpacked and shown. */
export class Sheets {
    /** @param {import("./types.js").Supply} supply */
    constructor(supply) {
        this.supply = supply;
        this.zoom = new Zoom();
        /** @type {import("./types.js").Report | undefined} */
        this.report = undefined;
        /** @type {Sheet[]} */
        this.sheets = [];
        this.chosen = "";
        this.shown = { blob: "", font: "" };
        /** @type {FontFace | undefined} */
        this.font = undefined;
        this.index = rove(element("ul", { class: "index", "aria-label": "Sheets" }));
        this.pdf = element("a", { class: "button", target: "_blank", hidden: true }, icon("download"), "PDF");
        this.none = element("p", { class: "hint" }, "Drawing…");
        const bar = element(
            "div",
            { class: "bar" },
            iconButton("minus", "Zoom out", () => this.zoom.zoom(1 / 1.5)),
            iconButton("plus", "Zoom in", () => this.zoom.zoom(1.5)),
            button({}, () => this.zoom.fit(), icon("fit"), "Fit"),
            this.pdf,
        );
        this.element = element(
            "section",
            { class: "view" },
            this.index,
            element("div", { class: "stage" }, this.zoom.element, this.none, element("div", { class: "dock" }, bar)),
        );
    }

    /** @param {import("./types.js").Report} report */
    load(report) {
        this.report = report;
        this.sheets = report.drawings.flatMap(({ part, title, pages }, drawing) =>
            pages.map((blob, page) => ({
                key: `${part || drawing} ${page}`,
                part,
                title,
                page: pages.length > 1 ? `${page + 1} of ${pages.length}` : "",
                blob,
            })),
        );
        fill(
            this.index,
            ...this.sheets.map((sheet) =>
                element(
                    "li",
                    {},
                    button({ class: "entry" }, () => this.choose(sheet), sheet.title, element("small", {}, sheet.page)),
                ),
            ),
        );
        this.index.hidden = this.sheets.length < 2;
        this.none.textContent = "Nothing here is made, so there is no sheet.";
        this.none.hidden = this.sheets.length > 0;
        this.zoom.element.hidden = this.sheets.length === 0;
        return this.show();
    }

    /** @param {Sheet | undefined} sheet */
    choose(sheet) {
        this.chosen = sheet?.key ?? "";
        this.zoom.fit();
        return this.show();
    }

    current() {
        return this.sheets.find((sheet) => sheet.key === this.chosen) ?? this.sheets.at(0);
    }

    async show() {
        const sheet = this.current();
        if (!(sheet && this.report) || this.element.hidden) {
            return;
        }
        this.index.querySelectorAll("button").forEach((entry, index) => {
            press(entry, this.sheets[index] === sheet);
        });
        const file = sheet.part ? `parts/${sheet.part}.pdf` : "drawings.pdf";
        this.pdf.href = this.supply.link(file);
        this.pdf.hidden = !this.report.files.includes(file);
        if (this.shown.blob !== sheet.blob) {
            // A rebuild may have replaced the sheet already, and its report is then on its way.
            const [bytes] = await Promise.all([this.supply.blob(sheet.blob), this.loadFont(this.report.font)]).catch(
                () => [],
            );
            if (bytes && this.current()?.blob === sheet.blob) {
                const parsed = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml");
                this.zoom.show(document.importNode(/** @type {SVGSVGElement} */ (parsed.querySelector("svg")), true));
                this.shown.blob = sheet.blob;
            }
        }
    }

    /** @param {string} blob */
    async loadFont(blob) {
        if (this.shown.font !== blob) {
            const font = new FontFace("Sheet", await this.supply.blob(blob));
            document.fonts.add(font);
            if (this.font) {
                document.fonts.delete(this.font);
            }
            this.font = font;
            this.shown.font = blob;
        }
    }
}

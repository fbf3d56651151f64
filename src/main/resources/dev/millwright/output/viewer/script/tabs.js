// @ts-check
import { button, element } from "./dom.js";

/** A row of tabs, of whose panels one shows. */
export class Tabs {
    /**
     * @param {string} label
     * @param {Record<string, HTMLElement>} panels by the tab's name
     * @param {(name: string) => void} [changed]
     */
    constructor(label, panels, changed) {
        this.panels = panels;
        this.changed = changed;
        this.names = Object.keys(panels);
        this.current = this.names[0];
        this.tabs = this.names.map((name) => button({ role: "tab" }, () => this.show(name), name));
        this.element = element("div", { role: "tablist", "aria-label": label }, ...this.tabs);
        this.element.addEventListener("keydown", (event) => {
            const step = { ArrowLeft: this.names.length - 1, ArrowRight: 1 }[event.key];
            if (step) {
                const next = (this.names.indexOf(this.current) + step) % this.names.length;
                this.show(this.names[next]);
                this.tabs[next].focus();
            }
        });
        for (const [name, panel] of Object.entries(panels)) {
            panel.setAttribute("role", "tabpanel");
            panel.setAttribute("aria-label", name);
        }
        this.mark();
    }

    /** @param {string} name */
    show(name) {
        this.current = name;
        this.mark();
        this.changed?.(name);
    }

    mark() {
        this.names.forEach((name, index) => {
            const shown = name === this.current;
            this.panels[name].hidden = !shown;
            this.tabs[index].setAttribute("aria-selected", String(shown));
            this.tabs[index].tabIndex = shown ? 0 : -1;
        });
    }
}

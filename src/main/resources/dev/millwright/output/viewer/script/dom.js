// @ts-check
// Elements are made here and nowhere else, and never from markup, so that a design's words stay text.

const SVG = "http://www.w3.org/2000/svg";

const ICONS = {
    pass: "M5 12.5l4.5 4.5L19 7.5",
    warn: "M12 4L2.5 20h19zM12 10v4.5M12 17.3v.1",
    fail: "M12 3a9 9 0 100 18 9 9 0 000-18M9 9l6 6M15 9l-6 6",
    close: "M6 6l12 12M18 6L6 18",
    fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
    explode: "M10 10h4v4h-4zM7 7L3 3M3 7V3h4M17 7l4-4M17 3h4v4M7 17l-4 4M3 17v4h4M17 17l4 4M21 17v4h-4",
    section: "M4 4h16v16H4zM4 12l8-8M4 20L20 4M12 20l8-8",
    run: "M8 5l11 7-11 7z",
    glass: "M12 3l8 4.5v9L12 21l-8-4.5v-9zM12 12l8-4.5M12 12v9M12 12L4 7.5",
    eye: "M2 12c5-9 15-9 20 0-5 9-15 9-20 0M12 9.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5",
    hidden: "M2 12c5-9 15-9 20 0-5 9-15 9-20 0M5 20L19 4",
    isolate: "M12 6a6 6 0 100 12 6 6 0 000-12M12 2v4M12 18v4M2 12h4M18 12h4",
    flip: "M4 8h15l-4-4M20 16H5l4 4",
    plus: "M5 12h14M12 5v14",
    minus: "M5 12h14",
    theme: "M12 3a9 9 0 100 18 9 9 0 000-18v18M12 8l4-4M12 13l7-7M12 18l9-8",
    download: "M12 4v11M7 11l5 5 5-5M5 20h14",
    back: "M14 6l-6 6 6 6",
};

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, string | number | boolean | undefined>} attributes one that is false or undefined is left out
 * @param {...Child} children
 */
export function element(tag, attributes = {}, ...children) {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
        if (value !== false && value !== undefined) {
            made.setAttribute(name, value === true ? "" : String(value));
        }
    }
    fill(made, ...children);
    return made;
}

/** @type {(parent: Element, ...children: Child[]) => void} */
export const fill = (parent, ...children) =>
    parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));

/** @param {keyof typeof ICONS} name */
export function icon(name) {
    const drawing = document.createElementNS(SVG, "svg");
    const path = document.createElementNS(SVG, "path");
    drawing.setAttribute("viewBox", "0 0 24 24");
    drawing.setAttribute("class", `icon ${name}`);
    drawing.setAttribute("aria-hidden", "true");
    path.setAttribute("d", ICONS[name]);
    drawing.append(path);
    return drawing;
}

/**
 * @param {Parameters<typeof element>[1]} attributes
 * @param {() => void} action
 * @param {...Child} children
 */
export function button(attributes, action, ...children) {
    const made = element("button", { type: "button", ...attributes }, ...children);
    made.addEventListener("click", () => action());
    return made;
}

/** @type {(name: keyof typeof ICONS, label: string, action: () => void) => HTMLButtonElement} */
export const iconButton = (name, label, action) => button({ title: label, "aria-label": label }, action, icon(name));

/** @type {(control: Element, pressed: boolean) => void} */
export const press = (control, pressed) => control.setAttribute("aria-pressed", String(pressed));

/** @type {(control: Element) => boolean} */
export const isPressed = (control) => control.getAttribute("aria-pressed") === "true";

/** @type {(colour: number[]) => HTMLElement} */
export const swatch = (colour) =>
    element("span", { class: "swatch", style: `background: rgb(${colour.map((share) => 255 * share).join(" ")})` });

/** @type {(value: number, digits: number) => string} */
export const figure = (value, digits) => String(Number(value.toPrecision(digits)));

/**
 * Makes a list one stop of the Tab key; within it, the arrow keys go from item to item.
 *
 * @param {HTMLElement} list
 */
export function rove(list) {
    /** @type {(item: Element | null | undefined) => HTMLButtonElement[]} */
    const controls = (item) => [...(item?.querySelectorAll("button") ?? [])];
    /** @param {Element | null | undefined} current */
    const settle = (current) => {
        for (const item of list.children) {
            for (const control of controls(item)) {
                control.tabIndex = item === current ? 0 : -1;
            }
        }
    };
    const focused = () => document.activeElement?.closest("li");
    new MutationObserver(() =>
        settle(list.contains(document.activeElement) ? focused() : list.firstElementChild),
    ).observe(list, { childList: true });
    list.addEventListener("focusin", () => settle(focused()));
    list.addEventListener("keydown", (event) => {
        const [before, after] = [focused()?.previousElementSibling, focused()?.nextElementSibling];
        const next = {
            ArrowUp: before,
            ArrowLeft: before,
            ArrowDown: after,
            ArrowRight: after,
            Home: list.firstElementChild,
            End: list.lastElementChild,
        }[event.key];
        if (next) {
            event.preventDefault();
            controls(next)[0].focus();
        }
    });
    return list;
}

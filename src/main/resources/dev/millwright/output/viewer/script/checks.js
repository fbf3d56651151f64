// @ts-check
import { button, element, fill, icon, press, rove } from "./dom.js";

/** @typedef {import("./types.js").Check} Check */

const FOLDED_FROM = 3;

/** The checks, worst first. */
export class Checks {
    /** @param {import("./focus.js").Focus} focus */
    constructor(focus) {
        this.focus = focus;
        this.list = rove(element("ul"));
        this.none = element("p", { class: "empty" }, "Checking…");
        this.unchecked = element("details", { class: "unchecked", hidden: "" });
        this.element = element("div", { class: "scroll" }, this.unchecked, this.list, this.none);
        /** @type {Map<Check, HTMLElement>} */
        this.entries = new Map();
        /** @type {Set<string>} the ids whose passes all show */
        this.unfolded = new Set();
        focus.watch(() => this.mark());
    }

    /**
     * @param {import("./types.js").Report} report
     * @param {string} sought
     */
    show(report, sought) {
        const checks = report.checks.filter((check) =>
            `${check.subject} ${name(check)} ${check.message} ${check.status}`.toLowerCase().includes(sought),
        );
        this.entries = new Map(checks.map((check) => [check, this.entry(check, report.lit[check.lit])]));
        fill(this.list, ...runs(checks).flatMap((run) => this.rows(run, sought !== "")));
        this.showUnchecked(report, sought);
        this.none.textContent = "No check matches.";
        this.none.hidden = checks.length > 0;
        this.mark();
    }

    /**
     * What was not checked stands above the checks as one line, which opens.
     *
     * @param {import("./types.js").Report} report
     * @param {string} sought
     */
    showUnchecked(report, sought) {
        const found = report.unchecked.filter((each) =>
            `${each.subject} ${each.message} unchecked`.toLowerCase().includes(sought),
        );
        const subjects = [...new Set(found.map((each) => each.subject))].join(", ");
        fill(
            this.unchecked,
            element("summary", {}, element("b", {}, `${found.length} not checked`), ` ${subjects}`),
            ...found.map((each) => element("p", {}, element("b", {}, each.subject), ` ${each.message}`)),
        );
        this.unchecked.hidden = found.length === 0;
    }

    /**
     * Many passes of one kind in a row would push the rest out of sight, so all but the first wait behind a button.
     *
     * @param {Check[]} run
     * @param {boolean} whole
     */
    rows(run, whole) {
        const rows = run.map((check) => element("li", {}, this.entries.get(check)));
        if (whole || run.length < FOLDED_FROM || this.unfolded.has(run[0].id)) {
            return rows;
        }
        const unfold = () => {
            this.unfolded.add(run[0].id);
            more.replaceWith(...rows.slice(1));
            this.entries.get(run[1])?.focus();
        };
        const label = `${run.length - 1} more “${name(run[0])}” checks pass`;
        const more = element("li", {}, button({ class: "entry more" }, unfold, label));
        return [rows[0], more];
    }

    /**
     * @param {Check} check
     * @param {import("./types.js").Lit[]} lit
     */
    entry(check, lit) {
        const choose = () =>
            this.focus.set({
                picked: undefined,
                checked: this.focus.checked?.check === check ? undefined : { check, lit },
            });
        const heading = element(
            "span",
            {},
            element("b", {}, check.subject),
            " ",
            element("span", { class: "faint" }, name(check)),
        );
        const sign = element("i", { role: "img", "aria-label": check.status }, icon(check.status));
        return button(
            { class: "entry check", "data-status": check.status },
            choose,
            sign,
            element("span", {}, heading, check.message),
            check.margin !== undefined &&
                element("small", { title: "Margin: what there is, over what is needed" }, margin(check.margin)),
        );
    }

    mark() {
        for (const [check, entry] of this.entries) {
            press(entry, check === this.focus.checked?.check);
        }
    }
}

/**
 * Each failure and each warning alone, and passes of one kind together while they follow each other.
 *
 * @param {Check[]} checks
 */
function runs(checks) {
    /** @type {Check[][]} */
    const found = [];
    for (const check of checks) {
        const last = found.at(-1);
        if (last?.[0].status === "pass" && last[0].id === check.id) {
            last.push(check);
        } else {
            found.push([check]);
        }
    }
    return found;
}

/** @type {(check: Check) => string} */
const name = (check) => check.id.replaceAll("_", " ");

/** @param {number} share */
function margin(share) {
    return share >= 9
        ? `× ${Math.round(Math.min(999, share + 1))}${share >= 999 ? "+" : ""}`
        : `${share < 0 ? "−" : "+"}${Math.round(100 * Math.abs(share))} %`;
}

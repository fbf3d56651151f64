// @ts-check

/** What the user has picked, hidden or lit. It goes by names, so that it outlives a rebuild. */
export class Focus extends EventTarget {
    /** @type {Set<string>} the parts that are hidden */
    hidden = new Set();
    /** The part that is shown alone. */
    isolated = "";
    seeThrough = false;
    /** @type {{part: string, instance?: string, words?: import("./types.js").FaceWords} | undefined} */
    picked;
    /** @type {{check: import("./types.js").Check, lit: import("./types.js").Lit[]} | undefined} */
    checked;

    /** @param {() => void} listener */
    watch(listener) {
        this.addEventListener("change", listener);
    }

    /** @param {Partial<Pick<Focus, "isolated" | "seeThrough" | "picked" | "checked">>} changes */
    set(changes) {
        Object.assign(this, changes);
        this.dispatchEvent(new Event("change"));
    }

    /** @param {Focus["picked"]} picked */
    pick(picked) {
        this.set({ picked, checked: undefined });
    }

    /** @param {string} part */
    shows(part) {
        return this.isolated ? part === this.isolated : !this.hidden.has(part);
    }

    /** @param {string} part */
    isolate(part) {
        this.set({ isolated: this.isolated === part ? "" : part });
    }

    /**
     * @param {string} part
     * @param {string[]} all the model's parts
     */
    toggle(part, all) {
        this.hidden = new Set(all.filter((each) => this.shows(each) === (each === part)));
        this.set({ isolated: "", picked: this.picked?.part === part ? undefined : this.picked });
    }

    showAll() {
        this.hidden.clear();
        this.set({ isolated: "" });
    }
}

// @ts-check
// The start of the live page: the page of a build, beside a desk, fed by the server.
import { App } from "./app.js";
import { fromBase64, inflate } from "./blobs.js";
import { Desk } from "./desk.js";
import { button, element, icon, iconButton } from "./dom.js";
import { Gallery } from "./gallery.js";
import { addressOf } from "./lists.js";
import { ask, Server } from "./server.js";
import { themeButton } from "./theme.js";

/** @typedef {import("./types.js").News} News */
/** @typedef {NonNullable<News["design"]>} Design */

const server = new Server();

/** The page for one design. */
class Session {
    /** @param {Design} design */
    constructor(design) {
        this.design = design;
        this.busy = "Building";
        /** @type {Record<string, string>} */
        this.meshes = {};
        this.desk = new Desk(server);
        this.app = new App({
            blob: async (id) =>
                inflate(id in this.meshes ? fromBase64(this.meshes[id]) : await (await ask(`/blob?id=${id}`)).blob()),
            link: (file) => `/files/${addressOf(file)}`,
            note: "Each file is made when you ask for it, from the design as it stands here.",
        });
        this.zip = button(
            { class: "outlined", title: "Every file of a build, as a zip", disabled: true },
            () => this.download(),
            icon("download"),
            element("span", { class: "roomy" }, "Download all"),
        );
        const { header, main, title, tabs, verdict } = this.app;
        title.textContent = design.name;
        verdict.setAttribute("aria-live", "polite");
        verdict.addEventListener("click", () => this.desk.list.querySelector("button")?.click());
        tabs.element.after(this.zip);
        if (design.gallery) {
            header.prepend(iconButton("back", "Gallery", () => showGallery(design)));
        }
        main.classList.add("live");
        this.openSideOnDemand();
        main.prepend(this.desk.element);
    }

    /** On a phone the desk takes the room of the checks and parts, which come up when they are asked for. */
    openSideOnDemand() {
        const { main, side, search, verdict } = this.app;
        const open = () => main.classList.add("listing");
        side.element.addEventListener("click", open);
        side.element.addEventListener("focusin", open);
        search.addEventListener("focusin", open);
        verdict.addEventListener("click", () => this.desk.faults.length === 0 && open());
        search.after(iconButton("close", "Put the list away", () => main.classList.remove("listing")));
    }

    show() {
        present(this.app.header, this.app.main);
    }

    /** @param {News} news */
    async hear(news) {
        this.desk.hear(news);
        this.busy = news.busy ?? this.busy;
        this.meshes = news.meshes ?? this.meshes;
        if (news.model) {
            await this.app.showModel(news.model);
        }
        if (news.report) {
            await this.app.showReport(news.report);
        }
        const faults = this.desk.faults.length;
        this.app.views.classList.toggle("stale", this.busy !== "");
        this.zip.disabled = faults > 0 || !this.app.stage.report;
        if (this.busy) {
            this.app.say(undefined, `${this.busy}…`);
        } else if (faults > 0) {
            const kept = this.app.stage.machine.pieces.length > 0 ? "· this is the last good model" : "";
            this.app.say("fail", `${faults} ${faults === 1 ? "error" : "errors"}`);
            this.app.verdict.append(element("span", { class: "roomy" }, kept));
        } else {
            this.app.showVerdict();
        }
    }

    async download() {
        const label = this.zip.lastChild;
        this.zip.disabled = true;
        label?.replaceWith(element("span", {}, "Packing…"));
        await this.desk.flush();
        const fetched = ask("/folder.zip").then(async (response) => {
            const href = URL.createObjectURL(await response.blob());
            element("a", { href, download: this.design.name.replace(/\.[^.]*$|$/, ".zip") }).click();
            setTimeout(() => URL.revokeObjectURL(href), 60_000);
        });
        await this.desk.settle(fetched);
        this.zip.lastChild?.replaceWith(label ?? "");
        this.zip.disabled = false;
    }
}

/** @type {Session | undefined} */
let session;
/** @type {Gallery | undefined} */
let gallery;

/** @param {...HTMLElement} parts */
function present(...parts) {
    for (const old of document.querySelectorAll("body > header, body > main")) {
        old.remove();
    }
    document.body.append(...parts);
}

/** @param {Design} design */
async function showGallery(design) {
    /** @param {string} name */
    const open = (name) => {
        if (!session?.desk.isEdited() || confirm(`Lose what is not saved of ${session.design.name}?`)) {
            server.send("/open", [["name", name]]).catch((failure) => alert(failure.message));
        }
    };
    gallery ??= new Gallery(await (await ask("/gallery")).json(), design.folder, open);
    const back = session && button({ class: "outlined" }, () => session?.show(), `Back to ${design.name}`);
    present(
        element("header", {}, element("h1", { style: "flex: 1" }, "Millwright"), back, themeButton()),
        element("main", {}, gallery.element),
    );
}

/** @param {News} news */
async function hear(news) {
    const { design } = news;
    // The same design comes again when the server does, and what has been typed meanwhile must stay.
    if (design && !(design.name === session?.design.name && design.number === session.design.number)) {
        session?.app.stage.dispose();
        session = design.name ? new Session(design) : undefined;
        await (session ? session.show() : showGallery(design));
    }
    await session?.hear(news);
}

export function start() {
    addEventListener("keydown", (event) => {
        if ((event.ctrlKey || event.metaKey) && event.key === "s") {
            event.preventDefault();
            // A value that is still being typed goes first.
            document.activeElement?.dispatchEvent(new Event("change"));
            session?.desk.send("/save");
        }
    });
    addEventListener("beforeunload", (event) => {
        if (session?.desk.isEdited()) {
            event.preventDefault();
        }
    });
    server.listen(hear, () => session?.app.say("warn", "The server has stopped"));
}

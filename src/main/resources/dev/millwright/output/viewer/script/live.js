// @ts-check
// The start of the live page: the page of a build, beside a desk, fed by the server.
import { App } from "./app.js";
import { fromBase64, inflate } from "./blobs.js";
import { Desk } from "./desk.js";
import { button, element, icon, iconButton } from "./dom.js";
import { Gallery } from "./gallery.js";
import { isSameFile, Keeper } from "./keeper.js";
import { addressOf } from "./lists.js";
import { download } from "./notice.js";
import { ask, Server } from "./server.js";
import { themeButton } from "./theme.js";

/** @typedef {import("./types.js").News} News */
/** @typedef {import("./types.js").Design} Design */

const server = new Server();
const keeper = new Keeper(server);

/** The page for one design. */
class Session {
    /** @param {import("./backlog.js").Backlog} backlog */
    constructor(backlog) {
        const { design } = backlog;
        this.backlog = backlog;
        this.busy = "Building";
        /** @type {Record<string, string>} */
        this.meshes = {};
        this.desk = new Desk(backlog);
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
            header.prepend(iconButton("back", "Gallery", () => showGallery(backlog.design)));
        }
        main.classList.add("live");
        main.addEventListener("click", (event) => this.holdLink(event));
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

    /**
     * A link to a file is followed only when the server has all that has been typed.
     *
     * @param {MouseEvent} event
     */
    holdLink(event) {
        const link = /** @type {Element} */ (event.target).closest("a[href^='/files/']")?.getAttribute("href");
        if (link && this.backlog.changes.some((change) => change.revision === undefined)) {
            event.preventDefault();
            this.desk.whenDelivered(async () => open(link), "The file was not made.");
        }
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
        const name = this.backlog.design.name.replace(/\.[^.]*$|$/, ".zip");
        await this.desk.whenDelivered(
            async () => download(name, await (await ask("/folder.zip")).blob()),
            "Nothing was downloaded.",
        );
        this.zip.lastChild?.replaceWith(label ?? "");
        this.zip.disabled = this.desk.faults.length > 0;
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
        const backlog = session?.backlog;
        if (!backlog?.edited().length || confirm(`Lose what is not saved of ${backlog.design.name}?`)) {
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

/**
 * Whether it is the design that is shown, which comes again when the server does.
 *
 * @param {Design} design
 */
function continues(design) {
    const shown = session?.backlog.design;
    return shown && isSameFile(shown, design) && (shown.run !== design.run || shown.number === design.number);
}

/** @param {News} news */
async function hear(news) {
    const { design } = news;
    if (design && !continues(design)) {
        session?.app.stage.dispose();
        const backlog = keeper.turnTo(design);
        session = design.name ? new Session(backlog) : undefined;
        await (session ? session.show() : showGallery(design));
    }
    await session?.hear(news);
}

export function start() {
    addEventListener("keydown", (event) => {
        if ((event.ctrlKey || event.metaKey) && event.key === "s") {
            event.preventDefault();
            session?.desk.save();
        }
    });
    addEventListener("beforeunload", (event) => {
        if (keeper.unsaved().length > 0) {
            session?.backlog.deliver();
            event.preventDefault();
        }
    });
    addEventListener("pagehide", () => keeper.store());
    document.body.append(keeper.notice.element);
    server.listen(hear, () => {
        session?.backlog.unlink();
        session?.app.say("warn", "The server has stopped");
    });
}

// @ts-check

/** @typedef {import("./types.js").Change} Change */
/** @typedef {import("./types.js").Design} Design */
/** @typedef {import("./types.js").DesignFile} DesignFile */

/** How long typed text, and a typed value, wait for the next key, in ms. */
const PATIENCE = { text: 250, value: 450 };

/** @type {(change: Change) => boolean} */
export const isText = (change) => change.path.length === 0;

/** @type {(change: Change) => boolean} */
const isDue = (change) => !change.held && change.revision === undefined && change.refusal === undefined;

/** @type {(change: Change) => Change} */
const unsent = (change) => ({ ...change, revision: undefined, refusal: undefined });

/** @type {(change: Change, file: string, path: string[]) => boolean} */
const isAt = (change, file, path) => change.file === file && JSON.stringify(change.path) === JSON.stringify(path);

/**
 * All that is not saved of one design. Each key stroke comes here at once, and stays until the server's news shows it.
 * The server's own copy of the edits is remembered too, and is given back to it after a restart.
 */
export class Backlog {
    /**
     * @param {import("./server.js").Server} server
     * @param {import("./types.js").Kept} kept
     */
    constructor(server, { design, files, changes }) {
        this.server = server;
        this.design = design;
        /** As they were last heard. */
        this.files = files;
        /** In the order of sending: a file's text goes before its values, which would be lost under it. */
        this.changes = changes;
        /** Whether the server that answers has this design open, and has told of its files. */
        this.linked = false;
        this.restarted = false;
        this.heard = 0;
        this.timer = 0;
        this.sending = Promise.resolve();
        this.changed = () => {};
        /** @type {(() => void)[]} */
        this.waiting = [];
    }

    /** @returns {import("./types.js").Kept} */
    toJSON() {
        this.adoptIfRestarted([]);
        return { design: this.design, files: this.files, changes: this.changes };
    }

    /**
     * @param {string} file
     * @param {string[]} path
     */
    at(file, path) {
        return this.changes.find((change) => isAt(change, file, path));
    }

    /**
     * The latest text of a file, with the stamp that it started from.
     *
     * @param {string} name
     */
    textOf(name) {
        return this.at(name, []) ?? this.files.find((file) => file.name === name);
    }

    /** The names of the files that have edits. */
    edited() {
        const taken = this.files.filter((file) => file.edited).map((file) => file.name);
        return [...new Set([...taken, ...this.changes.map((change) => change.file)])];
    }

    refused() {
        return this.changes.find((change) => change.refusal !== undefined);
    }

    /** @param {Change} change */
    add(change) {
        this.place(change);
        clearTimeout(this.timer);
        this.timer = setTimeout(() => this.send(), isText(change) ? PATIENCE.text : PATIENCE.value);
        this.changed();
    }

    /** @param {Change} change */
    place(change) {
        const others = this.changes.filter((each) => !isAt(each, change.file, change.path));
        const again = (/** @type {Change} */ each) => (each.file === change.file ? unsent(each) : each);
        this.changes = isText(change) ? [change, ...others.map(again)] : [...others, change];
    }

    /** @param {(change: Change) => boolean} unwanted */
    drop(unwanted) {
        this.changes = this.changes.filter((change) => !unwanted(change));
        this.settle();
    }

    /** Sends all that is due, one at a time. */
    send() {
        clearTimeout(this.timer);
        this.sending = this.sending.then(async () => {
            let next = this.changes.find(isDue);
            while (next && this.linked && (await this.offer(next))) {
                next = this.changes.find(isDue);
            }
            this.settle();
        });
        return this.sending;
    }

    /**
     * @param {Change} change
     * @returns {Promise<boolean>} whether the server answered
     */
    async offer(change) {
        const query = [
            ["file", change.file],
            ...(isText(change) ? [["stamp", change.stamp ?? ""]] : []),
            ...change.path.map((key) => ["key", key]),
            ...(change.over ?? []).map((value) => ["over", value]),
        ];
        try {
            change.revision = await this.server.send(isText(change) ? "/text" : "/value", query, change.text);
        } catch (failure) {
            if (failure instanceof TypeError) {
                return false;
            }
            change.refusal = /** @type {Error} */ (failure).message;
        }
        return true;
    }

    /**
     * Sends everything now, half-typed values too.
     *
     * @returns {Promise<boolean>} whether the server has taken it all
     */
    async deliver() {
        for (const change of this.changes) {
            change.held = false;
        }
        await this.send();
        return this.linked && this.changes.every((change) => change.revision !== undefined);
    }

    /** The same, and waits until the files show what the server has taken. */
    async catchUp() {
        await this.deliver();
        const latest = Math.max(0, ...this.changes.map((change) => change.revision ?? 0));
        while (this.linked && this.heard < latest) {
            await new Promise((resolve) => this.waiting.push(() => resolve(undefined)));
        }
    }

    /** Forgets what the news shows. A text and its values go together, since the editor shows that text meanwhile. */
    settle() {
        /** @type {(change: Change) => boolean} */
        const isShown = (change) => change.revision !== undefined && change.revision <= this.heard;
        /** @type {(change: Change) => boolean} */
        const isOnItsWay = (change) => !isShown(change) && !change.held && (isText(change) || !change.refusal);
        const behind = this.changes.filter(isOnItsWay).map((change) => change.file);
        this.changes = this.changes.filter(
            (change) => !isShown(change) || (behind.includes(change.file) && this.at(change.file, [])),
        );
        for (const wake of this.waiting.splice(0)) {
            wake();
        }
        this.changed();
    }

    /** @param {import("./types.js").News} news of this design */
    hear(news) {
        if (news.design) {
            this.restarted ||= news.design.run !== this.design.run;
            this.design = news.design;
            this.linked = false;
        }
        this.heard = news.revision;
        if (news.files) {
            const returned = !this.linked;
            this.adoptIfRestarted(news.files);
            this.files = news.files;
            this.linked = true;
            if (returned) {
                this.deliver();
            }
        }
        if (this.linked) {
            this.settle();
        }
    }

    /**
     * Takes over the edits that went with the last server, to be sent again.
     *
     * @param {DesignFile[]} fresh the new server's files
     */
    adoptIfRestarted(fresh) {
        if (!this.restarted) {
            return;
        }
        this.restarted = false;
        this.changes = this.changes.map(unsent);
        for (const { name, text, stamp } of this.files.filter((file) => file.edited).toReversed()) {
            const other = fresh.find((file) => file.name === name && file.edited && file.text !== text);
            const refusal = other && "another page has made other edits since the server came back";
            if (!this.at(name, [])) {
                this.place({ file: name, path: [], text, stamp, refusal });
            }
        }
    }

    /** The server has stopped, or has another design open. */
    unlink() {
        this.linked = false;
        this.settle();
    }
}

// @ts-check
// Talks to the live server. Routes.java has the other end.

const RETRY_MS = 1500;

/**
 * Fails with the server's own words if it refuses.
 *
 * @param {string} address
 * @param {RequestInit} [options]
 */
export async function ask(address, options) {
    const response = await fetch(address, options);
    if (!response.ok) {
        throw new Error(await response.text());
    }
    return response;
}

/** Sends changes one at a time and in order, and hears what comes of them. */
export class Server {
    /** @type {Promise<unknown>} */
    queue = Promise.resolve();
    /** The latest revision that has been heard. */
    heard = 0;

    /**
     * @param {string} route
     * @param {string[][]} query
     * @param {string} body
     * @returns {Promise<number>} the revision that shows the change
     */
    send(route, query = [], body = "") {
        const sent = this.queue
            .then(() => ask(`${route}?${new URLSearchParams(query)}`, { method: "POST", body }))
            .then((response) => response.json());
        this.queue = sent.catch(() => undefined);
        return sent;
    }

    /**
     * @param {(news: import("./types.js").News) => Promise<void>} hear
     * @param {() => void} lost
     */
    async listen(hear, lost) {
        for (;;) {
            const news = await ask(`/news?after=${this.heard}`)
                .then((response) => response.json())
                .catch(() => undefined);
            if (news) {
                this.heard = news.revision;
                await hear(news).catch(reportError);
            } else {
                this.heard = 0;
                lost();
                await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
            }
        }
    }
}

// @ts-check
// Unpacks the modules and starts the page. A file on disk cannot import its neighbours, so each becomes a blob.
(async () => {
    const waiting = /** @type {HTMLElement} */ (document.getElementById("waiting"));
    waiting.textContent = "Opening…";
    const data = JSON.parse(document.getElementById("data")?.textContent ?? "{}");

    /** @type {Map<string, string>} */
    const sources = new Map();
    /** @type {Map<string, string>} */
    const addresses = new Map();

    /** @type {(name: string) => string} */
    const address = (name) => {
        if (!addresses.has(name)) {
            const linked = sources
                .get(name)
                ?.replace(/from ?["']([\w./-]+)["']/g, (whole, other) =>
                    other !== name && sources.has(other) ? `from "${address(other)}"` : whole,
                );
            const named = `${linked}\n//# sourceURL=${name}`;
            addresses.set(name, URL.createObjectURL(new Blob([named], { type: "text/javascript" })));
        }
        return addresses.get(name) ?? "";
    };

    try {
        await Promise.all(
            Object.entries(data.modules).map(async ([name, packed]) => {
                const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
                const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
                sources.set(name, await new Response(stream).text());
            }),
        );
        const entry = await import(address(data.entry));
        await entry.start(data);
        waiting.remove();
    } catch (failure) {
        waiting.textContent = `This browser cannot show the page (${failure}). It needs one from 2024 or later.`;
        throw failure;
    }
})();

// @ts-check
import { iconButton } from "./dom.js";

/** The page follows the system's light or dark until this is pressed. */
export const themeButton = () =>
    iconButton("theme", "Light or dark", () => {
        const { dataset } = document.documentElement;
        const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
        dataset.theme = dark ? "light" : "dark";
    });

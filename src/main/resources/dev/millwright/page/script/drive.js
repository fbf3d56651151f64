// @ts-check
import { Matrix4, Vector3 } from "three";

/**
 * Where each pivot has taken what it carries, once every train's input has made so many turns.
 *
 * @param {import("./types.js").Model} model
 * @param {number} turns
 */
export function motions(model, turns) {
    const inputs = model.trains.map((train) => (train.reach === undefined ? turns : toAndFro(turns, train.reach)));
    /** @type {Matrix4[]} */
    const all = [];
    model.pivots.forEach((pivot, index) => {
        const amount = model.trains.reduce((sum, train, each) => sum + train.rates[index] * inputs[each], 0);
        const axis = new Vector3(...pivot.axis).normalize();
        const origin = new Vector3(...pivot.origin);
        const own = new Matrix4();
        if (pivot.slides) {
            own.setPosition(axis.multiplyScalar(amount));
        } else {
            own.makeRotationAxis(axis, 2 * Math.PI * amount);
            own.setPosition(origin.clone().sub(origin.applyMatrix4(own)));
        }
        all.push(pivot.carrier < 0 ? own : own.premultiply(all[pivot.carrier]));
    });
    return all;
}

/** @type {(turns: number, reach: number) => number} A rack turns back before it runs out. */
const toAndFro = (turns, reach) => reach * Math.sin(turns / reach);

// @ts-check
import { Matrix4, Vector3 } from "three";

/**
 * How each instance has moved once every train's input has made so many turns.
 *
 * @param {import("./types.js").Model} model
 * @param {number} turns
 */
export function motions(model, turns) {
    const inputs = model.trains.map((train) => (train.reach === undefined ? turns : toAndFro(turns, train.reach)));
    /** @type {Matrix4[]} */
    const all = [];
    const amounts = model.pivots.map((_, index) =>
        model.trains.reduce((sum, train, each) => sum + train.rates[index] * inputs[each], 0),
    );
    model.pivots.forEach((pivot, index) => {
        const amount = amounts[index];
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
    const followed = model.followers.map((follower) => pose(follower.poses, follower.sense * amounts[follower.pivot]));
    return (/** @type {import("./types.js").Instance} */ instance) =>
        new Matrix4().multiplyMatrices(
            followed[instance.follower ?? -1] ?? new Matrix4(),
            all[instance.pivot] ?? new Matrix4(),
        );
}

/**
 * Between the two nearest of the poses that one turn of a crank goes through.
 *
 * @param {number[][]} poses
 * @param {number} turns
 */
function pose(poses, turns) {
    const place = (turns - Math.floor(turns)) * (poses.length - 1);
    const before = Math.min(Math.floor(place), poses.length - 2);
    const rows = poses[before].map((value, at) => value + (place - before) * (poses[before + 1][at] - value));
    return new Matrix4().fromArray([...rows, 0, 0, 0, 1]).transpose();
}

/** @type {(turns: number, reach: number) => number} A rack turns back before it runs out. */
const toAndFro = (turns, reach) => reach * Math.sin(turns / reach);

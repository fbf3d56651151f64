// @ts-check
// Reads what PackedMesh.java writes.
import { BufferAttribute, BufferGeometry } from "three";

/** A part's triangles, face by face, and the edges between its faces. */
export class Shape {
    /**
     * @param {ArrayBuffer} packed
     * @param {import("./types.js").Part} part
     */
    constructor(packed, part) {
        const column = reader(new Uint8Array(packed));
        const [faces, corners, edgeEnds, points] = column(4);
        this.faceEnds = column(faces);
        this.corners = new Uint32Array(column(corners).buffer);
        const edges = new Uint32Array(column(edgeEnds).buffer);
        const places = new Float32Array(3 * points);
        const normals = new Int8Array(3 * points);
        for (let axis = 0; axis < 3; axis++) {
            column(points).forEach((steps, point) => {
                places[3 * point + axis] = part.low[axis] + steps * part.grain;
            });
        }
        for (let axis = 0; axis < 3; axis++) {
            column(points).forEach((share, point) => {
                normals[3 * point + axis] = share;
            });
        }
        this.places = places;
        this.normals = normals;
        this.solid = this.geometry(this.corners);
        this.solid.computeBoundingBox();
        this.edges = this.geometry(edges);
    }

    /** @param {Uint32Array} index */
    geometry(index) {
        const geometry = new BufferGeometry();
        geometry.setAttribute("position", new BufferAttribute(this.places, 3));
        geometry.setAttribute("normal", new BufferAttribute(this.normals, 3, true));
        geometry.setIndex(new BufferAttribute(index, 1));
        return geometry;
    }

    /** @param {number} triangle */
    faceOf(triangle) {
        return this.faceEnds.findIndex((end) => triangle < end);
    }

    /** @param {number[]} faces */
    only(faces) {
        const runs = faces.map((face) =>
            this.corners.subarray(3 * (this.faceEnds[face - 1] ?? 0), 3 * this.faceEnds[face]),
        );
        return this.geometry(Uint32Array.from(runs.flatMap((run) => [...run])));
    }

    dispose() {
        this.solid.dispose();
        this.edges.dispose();
    }
}

/**
 * Gives the next so many numbers. Each is stored as its step from the last, seven bits to a byte, with its sign lowest.
 *
 * @param {Uint8Array} bytes
 */
function reader(bytes) {
    let at = 0;
    return (/** @type {number} */ count) => {
        const values = new Int32Array(count);
        let last = 0;
        for (let i = 0; i < count; i++) {
            let step = 0;
            let byte = 0x80;
            for (let shift = 0; byte & 0x80; shift += 7) {
                byte = bytes[at++];
                step |= (byte & 0x7f) << shift;
            }
            last += (step >>> 1) ^ -(step & 1);
            values[i] = last;
        }
        return values;
    };
}

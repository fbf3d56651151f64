// @ts-check
import { Box3, Group, Mesh, MeshBasicMaterial, Plane, SphereGeometry, Vector3 } from "three";
import { motions } from "./drive.js";
import { Shape } from "./mesh.js";
import { Piece } from "./piece.js";

/** @typedef {import("./types.js").Model} Model */

/** A model's pieces: where they lie, which show, and how they are cut. */
export class Machine {
    /** @param {(id: string) => Promise<ArrayBuffer>} blob */
    constructor(blob) {
        this.blob = blob;
        /** @type {Model} */
        this.model = { name: "", up: [0, 1, 0], parts: [], instances: [], pivots: [], followers: [], trains: [] };
        /** @type {Map<string, Shape>} */
        this.shapes = new Map();
        /** @type {Piece[]} */
        this.pieces = [];
        /** @type {Piece[]} The last model's are kept for a turn, or three.js would compile every shader again. */
        this.retired = [];
        /** @type {Plane[]} */
        this.planes = [];
        this.scene = new Group();
        // The design's own frame, stood so that its upward is the screen's.
        this.frame = new Group();
        this.spot = new Mesh(
            new SphereGeometry(1),
            new MeshBasicMaterial({ color: 0xf0282f, depthTest: false, transparent: true }),
        );
        this.spot.visible = false;
        this.spot.renderOrder = Number.MAX_SAFE_INTEGER;
        this.frame.add(this.spot);
        this.scene.add(this.frame);
        this.turns = 0;
        this.exploded = 0;
    }

    /**
     * Unpacks the shapes that it does not have yet, and then takes the model's place in one step.
     *
     * @param {Model} model
     */
    async load(model) {
        /** @type {(part: import("./types.js").Part) => string} Similar solids of two sizes pack into the same blob. */
        const key = (part) => `${part.mesh} ${part.low} ${part.grain}`;
        /** @type {Map<string, Shape>} */
        const shapes = new Map();
        const packed = await Promise.all(
            model.parts.map((part) => (this.shapes.has(key(part)) ? new ArrayBuffer(0) : this.blob(part.mesh))),
        );
        const own = model.parts.map((part, index) => {
            const shape = shapes.get(key(part)) ?? this.shapes.get(key(part)) ?? new Shape(packed[index], part);
            shapes.set(key(part), shape);
            return shape;
        });
        for (const each of [...this.retired, ...[...this.shapes.values()].filter((shape) => !own.includes(shape))]) {
            each.dispose();
        }
        this.retired = this.pieces;
        for (const piece of this.retired) {
            piece.leave();
        }
        this.model = model;
        this.shapes = shapes;
        this.pieces = model.instances.map(
            (instance, order) =>
                new Piece(instance, model.parts[instance.part], own[instance.part], this.planes, order),
        );
        for (const piece of this.pieces) {
            this.frame.add(piece.object);
            this.scene.add(piece.cap.face);
        }
        this.frame.quaternion.setFromUnitVectors(new Vector3(...model.up), new Vector3(0, 1, 0));
        this.pose();
    }

    /** Puts each piece where the drive and the explosion have it. */
    pose() {
        const motion = motions(this.model, this.turns);
        for (const piece of this.pieces) {
            // A piece that has left its place turns about its own axis there.
            piece.object.matrix
                .makeTranslation(new Vector3(...piece.instance.exploded).multiplyScalar(this.exploded))
                .multiply(motion(piece.instance))
                .multiply(piece.home);
        }
        this.scene.updateMatrixWorld(true);
        for (const piece of this.pieces) {
            piece.cut();
        }
    }

    /**
     * Takes away all on one side of a plane, or nothing.
     *
     * @param {{axis: number, level: number, side: number} | undefined} section in the design's frame; `side` stays
     */
    cut(section) {
        this.planes.length = 0;
        if (section) {
            const normal = this.direction(section.axis).multiplyScalar(section.side);
            // A hair off the level, where faces and edges would lie in the plane itself.
            this.planes.push(new Plane(normal, -section.side * section.level - 0.02));
        }
        this.pose();
    }

    /** @param {number} axis of the design, from 0 for X */
    direction(axis) {
        return new Vector3().setComponent(axis, 1).applyQuaternion(this.frame.quaternion);
    }

    /** @param {import("./types.js").Triple | undefined} place */
    point(place) {
        this.spot.visible = place !== undefined;
        this.spot.position.set(...(place ?? [0, 0, 0]));
        this.spot.scale.setScalar(this.bounds().getSize(new Vector3()).length() / 130);
    }

    shown() {
        return this.pieces.filter((piece) => piece.object.visible);
    }

    bounds(pieces = this.pieces) {
        return pieces.reduce((box, piece) => box.union(piece.bounds()), new Box3());
    }

    /**
     * What a ray meets first. It passes what is seen through, unless it meets nothing else.
     *
     * @param {import("three").Raycaster} caster
     */
    meet(caster) {
        return this.shown()
            .flatMap((piece) => {
                const hit = piece.meet(caster);
                return hit ? [{ piece, ...hit }] : [];
            })
            .sort((one, other) => Number(one.piece.ghost) - Number(other.piece.ghost) || one.distance - other.distance)
            .at(0);
    }
}

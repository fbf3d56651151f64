// @ts-check
import {
    Color,
    DoubleSide,
    FrontSide,
    Group,
    LineBasicMaterial,
    LineSegments,
    Matrix4,
    Mesh,
    MeshLambertMaterial,
    MeshPhongMaterial,
    Sphere,
    SRGBColorSpace,
    Vector3,
} from "three";
import { Cap } from "./cap.js";

const LIGHT = 0xff9d1c;

/** One instance of a part in the scene. */
export class Piece {
    /**
     * @param {import("./types.js").Instance} instance
     * @param {import("./types.js").Part} part
     * @param {import("./mesh.js").Shape} shape
     * @param {import("three").Plane[]} planes the section's, while there is one
     * @param {number} order
     */
    constructor(instance, part, shape, planes, order) {
        this.instance = instance;
        this.part = part;
        this.shape = shape;
        this.planes = planes;
        this.home = new Matrix4().fromArray(instance.matrix).transpose();
        this.box = /** @type {import("three").Box3} */ (shape.solid.boundingBox);
        this.surface = new MeshPhongMaterial({
            color: new Color().setRGB(...part.colour, SRGBColorSpace),
            specular: 0x3a3a3a,
            shininess: 36,
            clippingPlanes: planes,
            polygonOffset: true,
            polygonOffsetFactor: 1,
            polygonOffsetUnits: 1,
        });
        this.ink = new LineBasicMaterial({ color: 0x10161e, transparent: true, clippingPlanes: planes });
        this.solid = new Mesh(shape.solid, this.surface);
        const size = this.box
            .getSize(new Vector3())
            .toArray()
            .sort((one, other) => one - other)[1];
        this.cap = new Cap(shape.solid, planes, part.colour, order, Math.sqrt(size) / 1.9);
        this.object = new Group();
        this.object.name = instance.name;
        this.object.matrixAutoUpdate = false;
        this.object.add(this.solid, new LineSegments(shape.edges, this.ink), this.cap.counter);
        /** @type {{mesh: Mesh, paint: MeshLambertMaterial}[]} */
        this.marks = [];
        this.ghost = false;
        this.dress(true, false, undefined);
    }

    /**
     * @param {boolean} shown
     * @param {boolean} ghost whether it is seen through
     * @param {number[] | undefined} lit the faces to light up; if there are none, the whole of it
     */
    dress(shown, ghost, lit) {
        this.object.visible = shown;
        this.ghost = ghost;
        this.surface.transparent = ghost;
        this.surface.opacity = ghost ? 0.12 : 1;
        this.surface.depthWrite = !ghost;
        this.surface.emissive.set(lit?.length === 0 ? 0x4a2c06 : 0);
        this.surface.needsUpdate = true;
        this.ink.opacity = ghost ? 0.13 : 0.5;
        this.ink.depthWrite = false;
        this.ink.color.set(ghost ? 0x7c8898 : 0x10161e);
        this.unmark();
        if (lit?.length) {
            const faces = this.shape.only(lit);
            // The second, faint coat shows a face that other metal hides, such as a seat in its bore.
            for (const through of [false, true]) {
                const paint = new MeshLambertMaterial({
                    color: LIGHT,
                    emissive: 0x7a3c00,
                    clippingPlanes: this.planes,
                    transparent: through,
                    opacity: through ? 0.4 : 1,
                    depthTest: !through,
                    depthWrite: !through,
                });
                const mesh = new Mesh(faces, paint);
                this.marks.push({ mesh, paint });
                this.object.add(mesh);
            }
        }
    }

    unmark() {
        for (const { mesh, paint } of this.marks.splice(0)) {
            mesh.removeFromParent();
            mesh.geometry.dispose();
            paint.dispose();
        }
    }

    /** Its box in the scene, as it lies now. */
    bounds() {
        return this.box.clone().applyMatrix4(this.object.matrixWorld);
    }

    cut() {
        const solid = this.object.visible && !this.ghost;
        const sphere = this.box.getBoundingSphere(new Sphere()).applyMatrix4(this.object.matrixWorld);
        this.cap.follow(solid ? this.planes[0] : undefined, sphere);
    }

    /**
     * The nearest point of it that a ray meets; without a face, that is on its section.
     *
     * @param {import("three").Raycaster} caster
     * @returns {{distance: number, face?: number} | undefined}
     */
    meet(caster) {
        const [plane] = this.planes;
        this.surface.side = DoubleSide;
        const hit = caster.intersectObject(this.solid).find((each) => !plane || plane.distanceToPoint(each.point) > 0);
        this.surface.side = FrontSide;
        if (!hit?.face) {
            return undefined;
        }
        const within =
            hit.face.normal.clone().transformDirection(this.object.matrixWorld).dot(caster.ray.direction) > 0;
        return plane && within
            ? { distance: caster.ray.distanceToPlane(plane) ?? hit.distance }
            : { distance: hit.distance, face: this.shape.faceOf(hit.faceIndex ?? 0) };
    }

    leave() {
        this.object.removeFromParent();
        this.cap.face.removeFromParent();
    }

    dispose() {
        this.unmark();
        this.cap.dispose();
        this.surface.dispose();
        this.ink.dispose();
    }
}

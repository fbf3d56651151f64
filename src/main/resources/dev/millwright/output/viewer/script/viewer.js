// @ts-check
import {
    DirectionalLight,
    HemisphereLight,
    PerspectiveCamera,
    Raycaster,
    Scene,
    Spherical,
    Vector2,
    Vector3,
    WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { element } from "./dom.js";

const FIELD_OF_VIEW = 26;
/** The cosine of the angle at which a section is seen. */
const FACING = 0.8;
/** The most pixels that are drawn along one of the page's. */
const FINEST = 2;
const REST_MS = 600;
const FIRST_SIGHT = new Vector3(0.9, 0.62, 1).normalize();

/** Remote desktops and virtual machines often have none. */
function hasGraphicsCard() {
    const probe = element("canvas").getContext("webgl2");
    const about = probe?.getExtension("WEBGL_debug_renderer_info");
    const name = about ? probe?.getParameter(about.UNMASKED_RENDERER_WEBGL) : "";
    probe?.getExtension("WEBGL_lose_context")?.loseContext();
    return !/swiftshader|llvmpipe|basic render/i.test(name);
}

/** A canvas with a camera that orbits. It draws only when something has changed. */
export class Viewer {
    /**
     * @param {HTMLCanvasElement} canvas
     * @param {import("./machine.js").Machine} machine
     */
    constructor(canvas, machine) {
        this.canvas = canvas;
        this.machine = machine;
        // Smooth edges take a processor three times as long, so it draws them only once the picture has come to rest.
        this.slow = !hasGraphicsCard();
        this.resting = 0;
        this.renderer = new WebGLRenderer({ canvas, antialias: !this.slow, alpha: true, stencil: true });
        this.renderer.localClippingEnabled = true;
        this.camera = new PerspectiveCamera(FIELD_OF_VIEW);
        this.camera.position.copy(FIRST_SIGHT);
        const key = new DirectionalLight(0xffffff, 1.9);
        const rim = new DirectionalLight(0xdce8ff, 0.7);
        key.position.set(-0.5, 0.8, 0.9);
        rim.position.set(1, -0.3, 0.3);
        this.camera.add(key, key.target, rim, rim.target);
        this.scene = new Scene().add(machine.scene, this.camera, new HemisphereLight(0xffffff, 0x757b84, 1.75));
        this.controls = new OrbitControls(this.camera, canvas);
        this.controls.zoomToCursor = true;
        this.controls.addEventListener("change", () => this.redraw());
        // Until the user moves the camera, it keeps the whole model in view.
        this.moved = false;
        this.controls.addEventListener("start", () => this.controls.addEventListener("change", this.noteMove));
        this.controls.addEventListener("end", () => this.controls.removeEventListener("change", this.noteMove));
        this.waiting = false;
        canvas.addEventListener("keydown", (event) => this.steer(event));
        canvas.addEventListener("webglcontextrestored", () => this.redraw());
    }

    dispose() {
        clearTimeout(this.resting);
        this.renderer.dispose();
        this.renderer.forceContextLoss();
    }

    noteMove = () => {
        this.moved = true;
    };

    /**
     * @param {number} width
     * @param {number} height
     */
    resize(width, height) {
        this.renderer.setSize(width, height, false);
        this.camera.aspect = width / height;
        this.follow();
        // A canvas is blank once it has been resized, and the next frame would come too late.
        this.draw();
    }

    /** Looks from the side on which the largest part hides least of the others. */
    introduce() {
        const boxes = this.machine.pieces.map((piece) => piece.bounds());
        const sizes = boxes.map((box) => box.getSize(new Vector3()).length());
        const places = boxes.map((box) => box.getCenter(new Vector3()));
        const largest = sizes.indexOf(Math.max(...sizes));
        const others = places.reduce((sum, place) => sum.add(place).sub(places[largest]), new Vector3());
        /** @type {(offset: number) => number} */
        const side = (offset) => (offset < -0.05 * sizes[largest] ? -1 : 1);
        this.controls.target.set(0, 0, 0);
        this.camera.position.set(side(others.x), 1, side(others.z)).multiply(FIRST_SIGHT);
    }

    follow() {
        if (!this.moved) {
            this.fit();
        }
        this.redraw();
    }

    /** Comes as near as it can, from where it looks now, with all that shows still in view. */
    fit(margin = 1.2) {
        const pieces = this.machine.shown();
        if (pieces.length === 0) {
            return;
        }
        const back = this.sight();
        const right = this.camera.up.clone().cross(back).normalize();
        const up = back.clone().cross(right);
        const corners = pieces.flatMap(({ box, object }) =>
            [0, 1, 2, 3, 4, 5, 6, 7].map((corner) =>
                new Vector3(
                    box[corner & 1 ? "min" : "max"].x,
                    box[corner & 2 ? "min" : "max"].y,
                    box[corner & 4 ? "min" : "max"].z,
                ).applyMatrix4(object.matrixWorld),
            ),
        );
        const centre = new Vector3();
        for (const way of [right, up, back]) {
            const levels = corners.map((corner) => corner.dot(way)).sort((one, other) => one - other);
            centre.addScaledVector(way, (levels[0] + levels[levels.length - 1]) / 2);
        }
        const slope = Math.tan((FIELD_OF_VIEW * Math.PI) / 360) / margin;
        const distance = corners
            .map((corner) => corner.sub(centre))
            .map(
                (corner) =>
                    corner.dot(back) +
                    Math.max(Math.abs(corner.dot(up)), Math.abs(corner.dot(right)) / this.camera.aspect) / slope,
            )
            .reduce((most, each) => Math.max(most, each));
        this.controls.target.copy(centre);
        this.camera.position.copy(centre).addScaledVector(back, distance);
        this.controls.update();
        this.moved = false;
        this.redraw();
    }

    /**
     * Comes round until a plane is well seen, if it is not.
     *
     * @param {Vector3} normal
     */
    face(normal) {
        const sight = this.sight();
        if (sight.dot(normal) < FACING) {
            const distance = this.camera.position.distanceTo(this.controls.target);
            sight
                .projectOnPlane(normal)
                .setLength(Math.sqrt(1 - FACING ** 2))
                .addScaledVector(normal, FACING);
            this.camera.position.copy(this.controls.target).addScaledVector(sight, distance);
            this.controls.update();
            this.follow();
        }
    }

    /** The direction from the model to the camera. */
    sight() {
        return this.camera.position.clone().sub(this.controls.target).normalize();
    }

    /** @param {KeyboardEvent} event */
    steer(event) {
        const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
        const zoom = { "+": 0.85, "=": 0.85, "-": 1 / 0.85 }[event.key];
        if (event.ctrlKey || event.metaKey || event.altKey || !(way || zoom || event.key === "0")) {
            return;
        }
        event.preventDefault();
        const { target } = this.controls;
        const orbit = new Spherical().setFromVector3(this.camera.position.clone().sub(target));
        if (way && event.shiftKey) {
            target.addScaledVector(
                new Vector3(way[0], way[1], 0).applyQuaternion(this.camera.quaternion),
                -orbit.radius / 40,
            );
        } else if (way) {
            orbit.theta -= (way[0] * Math.PI) / 18;
            orbit.phi += (way[1] * Math.PI) / 18;
        }
        orbit.radius *= zoom ?? 1;
        this.camera.position.setFromSpherical(orbit.makeSafe()).add(target);
        this.controls.update();
        this.moved = true;
        if (event.key === "0") {
            this.fit();
        }
    }

    /** @param {{clientX: number, clientY: number}} pointer */
    pick(pointer) {
        const box = this.canvas.getBoundingClientRect();
        const caster = new Raycaster();
        caster.setFromCamera(
            new Vector2(
                (2 * (pointer.clientX - box.left)) / box.width - 1,
                1 - (2 * (pointer.clientY - box.top)) / box.height,
            ),
            this.camera,
        );
        return this.machine.meet(caster);
    }

    redraw() {
        if (!this.waiting) {
            this.waiting = true;
            requestAnimationFrame(() => {
                // Unless it has been drawn meanwhile.
                if (this.waiting) {
                    this.draw();
                }
            });
        }
    }

    /** @param {boolean} fine whether to take the time for smooth edges */
    draw(fine = !this.slow) {
        this.waiting = false;
        const density = this.slow ? (fine ? FINEST : 1) : Math.min(FINEST, devicePixelRatio);
        if (this.renderer.getPixelRatio() !== density) {
            this.renderer.setPixelRatio(density);
        }
        clearTimeout(this.resting);
        if (!fine) {
            this.resting = setTimeout(() => this.draw(true), REST_MS);
        }
        // The depth buffer is spent on the model alone, so that faces a hair apart do not flicker.
        const bounds = this.machine.bounds();
        const reach = bounds.getSize(new Vector3()).length() || 1;
        const depth = this.camera.position.clone().sub(bounds.getCenter(new Vector3())).dot(this.sight());
        this.camera.near = Math.max(reach / 300, depth - 2 * reach);
        this.camera.far = Math.max(reach, depth + 2 * reach);
        this.camera.updateProjectionMatrix();
        this.renderer.render(this.scene, this.camera);
        this.canvas.dataset.triangles = String(this.renderer.info.render.triangles);
    }
}

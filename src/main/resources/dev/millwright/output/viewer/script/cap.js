// @ts-check
// A cut solid is hollow, so its section is painted on: the stencil counts its surfaces behind each point of the plane,
// and where the count is odd the plane is within the metal.
import {
    DoubleSide,
    InvertStencilOp,
    Mesh,
    MeshBasicMaterial,
    NotEqualStencilFunc,
    PlaneGeometry,
    ShaderMaterial,
    Vector3,
    ZeroStencilOp,
} from "three";

const SQUARE = new PlaneGeometry(2, 2);

const VERTEX = `
    varying vec2 place;
    void main() {
        vec3 world = (modelMatrix * vec4(position, 1.0)).xyz;
        place = vec2(dot(world, normalize(modelMatrix[0].xyz)), dot(world, normalize(modelMatrix[1].xyz)));
        gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`;

const FRAGMENT = `
    uniform vec3 colour;
    uniform float pitch;
    uniform float lean;
    varying vec2 place;
    void main() {
        float across = (place.x + lean * place.y) / pitch;
        float blur = fwidth(across);
        float line = 1.0 - smoothstep(0.2 * blur, 1.1 * blur, abs(fract(across) - 0.5));
        gl_FragColor = vec4(mix(colour, 0.55 * colour, line * (1.0 - smoothstep(0.3, 0.7, blur))), 1.0);
    }`;

/** The hatched section of one instance. */
export class Cap {
    /**
     * @param {import("three").BufferGeometry} solid
     * @param {import("three").Plane[]} planes
     * @param {number[]} colour
     * @param {number} order different for every instance
     * @param {number} pitch of the hatching
     */
    constructor(solid, planes, colour, order, pitch) {
        this.counting = new MeshBasicMaterial({
            side: DoubleSide,
            colorWrite: false,
            depthWrite: false,
            depthTest: false,
            clippingPlanes: planes,
            stencilWrite: true,
            stencilZPass: InvertStencilOp,
        });
        this.paint = new ShaderMaterial({
            vertexShader: VERTEX,
            fragmentShader: FRAGMENT,
            uniforms: {
                colour: { value: new Vector3(...colour.map((share) => 1.25 * share - 0.05)) },
                pitch: { value: pitch },
                lean: { value: order % 2 ? 1 : -1 },
            },
            side: DoubleSide,
            polygonOffset: true,
            polygonOffsetFactor: 1,
            polygonOffsetUnits: 1,
            stencilWrite: true,
            stencilFunc: NotEqualStencilFunc,
            stencilZFail: ZeroStencilOp,
            stencilZPass: ZeroStencilOp,
        });
        this.counter = new Mesh(solid, this.counting);
        this.face = new Mesh(SQUARE, this.paint);
        this.counter.renderOrder = 2 * order + 1;
        this.face.renderOrder = 2 * order + 2;
        this.face.frustumCulled = false;
    }

    /**
     * @param {import("three").Plane | undefined} plane
     * @param {import("three").Sphere} bounds of the solid as it lies now
     */
    follow(plane, bounds) {
        const cut = plane !== undefined && Math.abs(plane.distanceToPoint(bounds.center)) < bounds.radius;
        this.counter.visible = cut;
        this.face.visible = cut;
        if (cut) {
            plane.projectPoint(bounds.center, this.face.position);
            this.face.quaternion.setFromUnitVectors(new Vector3(0, 0, 1), plane.normal);
            this.face.scale.setScalar(bounds.radius);
        }
    }

    dispose() {
        this.counting.dispose();
        this.paint.dispose();
    }
}

package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Vec3;
import java.util.List;
import java.util.Optional;

/** Triangles over shared points, each anticlockwise seen from outside. */
public record Mesh(List<Vec3> points, List<Mesh.Triangle> triangles) {
    /** Three point numbers, and the exact surface that they stand for. */
    public record Triangle(int a, int b, int c, FaceTag tag) {
        public List<DirectedEdge> sides() {
            return List.of(new DirectedEdge(a, b), new DirectedEdge(b, c), new DirectedEdge(c, a));
        }

        /** The index wraps round: corner 3 is corner 0. */
        public int corner(int index) {
            return switch (index % 3) {
                case 0 -> a;
                case 1 -> b;
                default -> c;
            };
        }

        public DirectedEdge side(int index) {
            return new DirectedEdge(corner(index), corner(index + 1));
        }

        /** The corner that is not on this side. */
        public int opposite(DirectedEdge side) {
            return a + b + c - side.from() - side.to();
        }
    }

    /** Twice the triangle's area, along its outward normal. */
    public Vec3 areaVector(Triangle triangle) {
        Vec3 first = points.get(triangle.a());
        Vec3 second = points.get(triangle.b());
        Vec3 third = points.get(triangle.c());
        // Written out, since every pass over a mesh comes here and the JIT's first tier would allocate each vector.
        double runX = second.x() - first.x();
        double runY = second.y() - first.y();
        double runZ = second.z() - first.z();
        double riseX = third.x() - first.x();
        double riseY = third.y() - first.y();
        double riseZ = third.z() - first.z();
        return new Vec3(runY * riseZ - runZ * riseY, runZ * riseX - runX * riseZ, runX * riseY - runY * riseX);
    }

    /** The adjacency of the triangles, if the mesh is closed and manifold. */
    Optional<EdgeAdjacency> sides() {
        return Optional.of(new EdgeAdjacency(this)).filter(EdgeAdjacency::isClosed);
    }
}

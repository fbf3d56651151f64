package dev.millwright.solid;

import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A closed mesh with the exact faces and edges that it stands for. */
public final class Solid {
    private final Mesh mesh;
    private final double chord;
    private final Map<Link, Integer> owners;
    private final int[] faceOfTriangle;
    private final List<Skin> faces = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Vec3> exactPoints;
    private final long shells;

    /**
     * The border between two faces.
     *
     * @param left the number of the face on its left, seen from outside
     * @param points mesh point numbers; a closed edge repeats its first
     */
    public record Edge(int left, int right, List<Integer> points) {}

    Solid(Mesh mesh, Map<Link, Integer> owners, double chord) {
        this.mesh = mesh;
        this.owners = owners;
        this.chord = chord;
        int count = mesh.triangles().size();
        Groups connected = new Groups(count);
        Groups sameFace = new Groups(count);
        owners.forEach((side, triangle) -> {
            int other = owner(side.reversed());
            connected.join(triangle, other);
            if (surfaceOf(triangle).equals(surfaceOf(other))) {
                sameFace.join(triangle, other);
            }
        });
        shells = connected.count();
        faceOfTriangle = new int[count];
        for (int i = 0; i < count; i++) {
            if (sameFace.root(i) == i) {
                faces.add(mesh.triangles().get(i).skin());
            }
            faceOfTriangle[i] = sameFace.root(i) == i ? faces.size() - 1 : faceOfTriangle[sameFace.root(i)];
        }
        List<List<Surface>> meeting = surfacesAtPoints();
        exactPoints = IntStream.range(0, meeting.size()).mapToObj(i -> onto(meeting.get(i), mesh.points().get(i))).toList();
        traceEdges(meeting);
    }

    private List<List<Surface>> surfacesAtPoints() {
        List<List<Surface>> meeting = new ArrayList<>();
        mesh.points().forEach(unused -> meeting.add(new ArrayList<>(2)));
        for (Mesh.Triangle triangle : mesh.triangles()) {
            for (Link side : triangle.sides()) {
                if (!meeting.get(side.from()).contains(triangle.skin().surface())) {
                    meeting.get(side.from()).add(triangle.skin().surface());
                }
            }
        }
        return meeting;
    }

    private void traceEdges(List<List<Surface>> meeting) {
        Map<Link, List<Link>> borders = new LinkedHashMap<>();
        for (int i = 0; i < faceOfTriangle.length; i++) {
            for (Link side : mesh.triangles().get(i).sides()) {
                int other = faceOfTriangle[owner(side.reversed())];
                if (faceOfTriangle[i] < other) {
                    borders.computeIfAbsent(new Link(faceOfTriangle[i], other), unused -> new ArrayList<>()).add(side);
                }
            }
        }
        borders.forEach((pair, sides) -> Link.chains(sides, point -> meeting.get(point).size() > 2)
                .forEach(chain -> edges.add(new Edge(pair.from(), pair.to(), List.copyOf(chain)))));
    }

    public Mesh mesh() {
        return mesh;
    }

    /** Each connected region of one surface. */
    public List<Skin> faces() {
        return Collections.unmodifiableList(faces);
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    public int faceOf(int triangle) {
        return faceOfTriangle[triangle];
    }

    public Surface surfaceOf(int triangle) {
        return mesh.triangles().get(triangle).skin().surface();
    }

    /** The number of the triangle that has this side. */
    public int owner(Link side) {
        return Objects.requireNonNull(owners.get(side));
    }

    /** A mesh point moved onto every exact surface that meets there. */
    public Vec3 exact(int point) {
        return exactPoints.get(point);
    }

    /** A point of the mesh moved onto these surfaces. */
    public Vec3 onto(List<Surface> surfaces, Vec3 near) {
        // Where surfaces cross at a shallow angle, their facets meet many chords from the true edge.
        return Meeting.of(surfaces, near, 40 * chord);
    }

    /** The volume within the exact surfaces, in mm³. */
    public double volume() {
        double slivers = 0;
        for (Mesh.Triangle triangle : mesh.triangles()) {
            Surface surface = triangle.skin().surface();
            if (surface instanceof Surface.Plane) {
                continue;
            }
            // The gap to the surface is near to quadratic, for which the mean at the sides' middles is exact.
            for (Link side : triangle.sides()) {
                Vec3 middle = mesh.points().get(side.from()).toward(mesh.points().get(side.to()), 0.5);
                slivers -= surface.distance(middle) * surface.gradient(middle).dot(mesh.areaVector(triangle)) / 6;
            }
        }
        return mesh.volume() + slivers;
    }

    long shells() {
        return shells;
    }
}

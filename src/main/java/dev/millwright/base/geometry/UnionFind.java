package dev.millwright.base.geometry;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from zero up to a count. */
public final class UnionFind {
    private final int[] parent;

    public UnionFind(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    /** The smallest number in the set, which identifies it. */
    public int root(int number) {
        int root = number;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    public void join(int first, int second) {
        int one = root(first);
        int other = root(second);
        parent[Math.max(one, other)] = Math.min(one, other);
    }

    public long count() {
        return IntStream.range(0, parent.length)
                .filter(number -> parent[number] == number)
                .count();
    }
}

package dev.millwright.benchmark;

import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.geometry.Precision;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.mesh.Solids;
import dev.millwright.kernel.shape.Workpiece;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times solids alone in a warm Java. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseSerialGC", "-Xms512m", "-Xmx512m"})
public class Warm {
    /** A design, one of its parts, and any setting; the last two show how time grows with teeth. */
    @Param({
        "gear gear",
        "large-helical gear",
        "bevel-pair pinion",
        "bevel-pair wheel",
        "worm-set worm",
        "worm-set wheel",
        "shaft shaft",
        "gear gear gear.teeth.count=100",
        "gear gear gear.teeth.count=1000"
    })
    public String part;

    private Workpiece workpiece;

    @Setup
    public void read() {
        workpiece = workpiece(part);
    }

    static Workpiece workpiece(String part) {
        List<String> words = List.of(part.split(" "));
        DesignSource source = DesignSource.open("src/test/resources/designs/" + words.get(0) + ".yaml");
        return new BuildResult(words.size() > 2 ? source.set(words.get(2)) : source, false)
                .findings().items().stream()
                        .filter(item -> item.part().name().equals(words.get(1)))
                        .findFirst()
                        .orElseThrow()
                        .part()
                        .body()
                        .workpiece();
    }

    @Benchmark
    public Solid solid() {
        return Solids.of(workpiece, Precision.CHORD);
    }
}

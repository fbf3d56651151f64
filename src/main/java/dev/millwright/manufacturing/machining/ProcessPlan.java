package dev.millwright.manufacturing.machining;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Check;
import dev.millwright.model.body.Body;
import dev.millwright.model.prismatic.CompositeBody;
import dev.millwright.model.prismatic.MillingWork;
import dev.millwright.model.prismatic.PrismaticBody;
import dev.millwright.model.prismatic.RackBody;
import dev.millwright.model.turned.TurnedBody;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one part is made.
 *
 * @param notes what the planner has assumed
 * @param warnings what the sheet asks and no operation holds
 */
public record ProcessPlan(PartJob job, RawStock stock, List<Setup> setups, List<String> notes, List<String> warnings) {

    public Stream<Operation> operations() {
        return setups.stream().flatMap(setup -> setup.operations().stream());
    }

    /** In minutes, once for the batch. */
    public double setting() {
        return setups.stream().mapToDouble(Setup::setting).sum();
    }

    /** In minutes, for each piece. */
    public double piece() {
        return setups.stream().mapToDouble(Setup::piece).sum();
    }

    public List<Check> checks() {
        return warnings.stream()
                .map(warning ->
                        BuiltInCheck.PROCESS.warn(warning).onPart(job.part().name()))
                .toList();
    }

    /** Every made part has one. A failure here ends the build with its cause, or the cost would lack the part. */
    public static ProcessPlan of(PartJob job) {
        Body body = job.part().body();
        RouteBuilder route = new RouteBuilder(job);
        if (job.material().isPrinted()) {
            return OtherRoutes.printed(route);
        }
        if (body instanceof TurnedBody turned) {
            return new TurnedRoute(route, turned).plan();
        }
        if (body instanceof PrismaticBody block) {
            return new BlockRoute(route, MillingWork.of(block)).plan();
        }
        return body instanceof RackBody rack
                ? OtherRoutes.rack(route, rack)
                : OtherRoutes.joined(route, (CompositeBody) body);
    }
}

package dev.millwright.output.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.AssemblyStep;
import dev.millwright.assembly.joint.Fit;
import dev.millwright.assembly.joint.ToleranceStack;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.Unchecked;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.units.Quantity;
import dev.millwright.base.units.Size;
import dev.millwright.manufacturing.machining.CostEstimate;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code report.json}, and the answer of {@code fit --json}. */
public final class ReportJson {
    private static final int FORMAT = 1;

    private final JsonGenerator out;

    private interface JsonContent {
        void write(ReportJson writer) throws IOException;
    }

    private ReportJson(JsonGenerator out) {
        this.out = out;
    }

    private static String object(JsonContent content) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            out.writeStartObject();
            content.write(new ReportJson(out));
            out.writeEndObject();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text + "\n";
    }

    public static String report(Findings findings) {
        return object(writer -> {
            writer.out.writeNumberField("format", FORMAT);
            writer.out.writeStringField("name", findings.name());
            writer.out.writeStringField("status", findings.status().word());
            writer.values(findings.values());
            writer.checks(findings.checks());
            writer.unchecked(findings.unchecked());
            writer.instances(findings.instances());
            writer.order(findings.order(), findings.instances());
            writer.stacks(findings.stacks());
            writer.cost(findings.cost());
        });
    }

    private void cost(CostEstimate cost) throws IOException {
        out.writeObjectFieldStart("cost");
        out.writeNumberField("batch", cost.batch());
        out.writeStringField("currency", cost.currency());
        out.writeBooleanField("estimated", cost.estimated());
        number("material", cost.sum(CostEstimate.PartCost::material));
        number("operations", cost.sum(CostEstimate.PartCost::operations));
        number("bought", cost.sum(CostEstimate.PartCost::bought));
        number("total", cost.total());
        out.writeArrayFieldStart("parts");
        for (CostEstimate.PartCost line : cost.lines()) {
            cost(line);
        }
        out.writeEndArray();
        out.writeArrayFieldStart("rates");
        for (CostEstimate.Rate rate : cost.rates()) {
            out.writeStartObject();
            out.writeStringField("key", rate.key());
            number("amount", rate.amount());
            out.writeStringField("per", rate.per());
            out.writeBooleanField("estimated", rate.estimated());
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    private void cost(CostEstimate.PartCost line) throws IOException {
        out.writeStartObject();
        out.writeStringField("part", line.part());
        out.writeNumberField("quantity", line.quantity());
        number("material", line.material());
        number("operations", line.operations());
        number("bought", line.bought());
        number("each", line.each());
        number("total", line.total());
        out.writeBooleanField("estimated", line.estimated());
        if (line.making().isPresent()) {
            CostEstimate.MakingData making = line.making().orElseThrow();
            out.writeStringField("stock", making.stock());
            number("stock_kg", making.stockMass());
            number("setup_min", making.setupMinutes());
            number("piece_min", making.pieceMinutes());
        }
        out.writeEndObject();
    }

    /** The deviations and limits of the sides that were asked for, and the clearance if both were. */
    public static String fit(double nominal, Optional<Size> hole, Optional<Size> shaft) {
        return object(writer -> {
            writer.number("size", nominal);
            if (hole.isPresent()) {
                writer.side("hole", hole.get());
            }
            if (shaft.isPresent()) {
                writer.side("shaft", shaft.get());
            }
            if (hole.isPresent() && shaft.isPresent()) {
                Interval clearance = Fit.clearance(
                        hole.get().limits().orElseThrow(), shaft.get().limits().orElseThrow());
                writer.number("min_clearance", clearance.low());
                writer.number("max_clearance", clearance.high());
            }
        });
    }

    private void side(String name, Size size) throws IOException {
        out.writeObjectFieldStart(name);
        out.writeStringField("class", size.isoClass().orElseThrow().name());
        number("upper", size.deviations().orElseThrow().high());
        number("lower", size.deviations().orElseThrow().low());
        number("max", size.limits().orElseThrow().high());
        number("min", size.limits().orElseThrow().low());
        out.writeEndObject();
    }

    private void number(String name, double value) throws IOException {
        out.writeNumberField(name, value + 0.0);
    }

    private void values(Map<String, Quantity> values) throws IOException {
        out.writeObjectFieldStart("values");
        for (Map.Entry<String, Quantity> value : values.entrySet()) {
            out.writeObjectFieldStart(value.getKey());
            number("value", value.getValue().amount());
            out.writeStringField("unit", value.getValue().unit().symbol());
            out.writeEndObject();
        }
        out.writeEndObject();
    }

    private void checks(List<Check> checks) throws IOException {
        out.writeArrayFieldStart("checks");
        for (Check check : checks) {
            out.writeStartObject();
            out.writeStringField("id", check.id());
            out.writeStringField("subject", check.subject());
            out.writeStringField("status", check.status().word());
            out.writeStringField("message", check.message());
            if (check.margin().isPresent()) {
                number("margin", check.margin().get());
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void order(List<AssemblyStep> steps, List<Arrangement.Instance> instances) throws IOException {
        out.writeArrayFieldStart("assembly_order");
        for (AssemblyStep step : steps) {
            out.writeStartObject();
            out.writeArrayFieldStart("instances");
            for (int instance : step.instances()) {
                out.writeString(instances.get(instance).name());
            }
            out.writeEndArray();
            out.writeStringField("onto", instances.get(step.onto()).name());
            out.writeArrayFieldStart("moves");
            for (Vec3 move : step.moves()) {
                out.writeStartArray();
                for (double figure : List.of(move.x(), move.y(), move.z())) {
                    out.writeNumber(Numbers.upTo(figure, 6));
                }
                out.writeEndArray();
            }
            out.writeEndArray();
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void unchecked(List<Unchecked> unchecked) throws IOException {
        out.writeArrayFieldStart("unchecked");
        for (Unchecked each : unchecked) {
            out.writeStartObject();
            out.writeStringField("subject", each.subject());
            out.writeStringField("message", each.message());
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void instances(List<Arrangement.Instance> instances) throws IOException {
        out.writeArrayFieldStart("instances");
        for (Arrangement.Instance instance : instances) {
            out.writeStartObject();
            out.writeStringField("name", instance.name());
            out.writeStringField("part", instance.part().name());
            out.writeArrayFieldStart("matrix");
            for (double entry : instance.placement().matrix()) {
                out.writeNumber(Numbers.tidy(entry) + 0.0);
            }
            out.writeEndArray();
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void stacks(List<ToleranceStack> stacks) throws IOException {
        out.writeObjectFieldStart("stacks");
        for (ToleranceStack stack : stacks) {
            out.writeArrayFieldStart(stack.name());
            for (ToleranceStack.StackMember member : stack.members()) {
                out.writeStartObject();
                out.writeStringField("member", member.name());
                out.writeNumberField("sign", member.sign());
                number("min", member.limits().low());
                number("max", member.limits().high());
                number("share", stack.share(member));
                number("rss_share", stack.rssShare(member));
                out.writeEndObject();
            }
            out.writeEndArray();
        }
        out.writeEndObject();
    }
}

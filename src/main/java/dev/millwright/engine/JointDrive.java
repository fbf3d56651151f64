package dev.millwright.engine;

import dev.millwright.body.Mounted;
import dev.millwright.calc.Calculation;
import dev.millwright.gearing.Pair;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.GearMesh;
import dev.millwright.joint.Tie;
import dev.millwright.joint.Wrap;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Vec3;
import dev.millwright.part.Drive;
import dev.millwright.part.Part;
import dev.millwright.schema.Fields;
import dev.millwright.turned.TurnedBody;
import java.util.List;
import java.util.function.Supplier;

/** A mesh or a wrap, for the calculations of its shafts. */
record JointDrive(JointCell cell, Supplier<Arrangement> arrangement) implements Drive {
    @Override
    public List<String> wheels() {
        return cell.joint().parts();
    }

    private Mounted mounted(GearMesh mesh, int wheel) {
        return (wheel == 0 ? mesh.first() : mesh.second()).mounted();
    }

    @Override
    public Vec3 middle(int wheel) {
        if (cell.joint() instanceof GearMesh mesh) {
            Mounted mounted = mounted(mesh, wheel);
            Part part = (wheel == 0 ? mesh.first() : mesh.second()).part();
            // A bevel gear's own origin is its apex.
            return part.body() instanceof TurnedBody body
                    ? new Vec3(
                            0, 0, body.step(mounted.name()).orElseThrow().span().middle())
                    : mounted.frame().origin();
        }
        return new Vec3(
                0,
                0,
                ((Wrap) cell.joint())
                        .wheels()
                        .get(wheel)
                        .turned()
                        .sheave()
                        .orElseThrow()
                        .track()
                        .middle());
    }

    @Override
    public String source(int wheel) {
        Fields keys = cell.keys();
        if (!(cell.joint() instanceof GearMesh mesh)) {
            String drive = ((Wrap) cell.joint())
                    .drive()
                    .orElseThrow(() -> new Refusal(
                            "nothing gives the pull of '" + cell.joint().name() + "'", "give that joint a 'drive'"));
            return drive + (wheel == 0 ? ".driver" : ".driven");
        }
        Mounted mounted = mounted(mesh, wheel);
        String pair = mounted.pair().map(Pair::name).orElse("");
        int taken = mounted.pair().map(Pair::taken).orElse(0);
        // Where both gears are cut as one member, as two of one part are, the one that the mesh names first drives.
        boolean twins = mounted(mesh, 1 - wheel)
                .pair()
                .filter(own -> own.name().equals(pair) && own.taken() == taken)
                .isPresent();
        boolean drives = twins ? (wheel == 0) != mesh.swapped() : taken == 0;
        return keys.names(Calculation.class).stream()
                .filter(name -> {
                    Calculation calculation = keys.named(name, Calculation.class);
                    return calculation.kind().load().isPresent()
                            && calculation
                                    .keys()
                                    .find(Calculation.PAIR)
                                    .orElse(name)
                                    .equals(pair);
                })
                .findFirst()
                .map(name -> name + (drives ? ".pinion" : ".wheel"))
                .orElseThrow(() -> new Refusal(
                        "nothing gives the forces of '" + mesh.name() + "'",
                        "take its teeth from a pair that has a rating or mesh_forces, or give 'loads'"));
    }

    @Override
    public double toMate(int wheel, String shaft) {
        List<Arrangement.Instance> all = arrangement.get().instances();
        Tie tie = arrangement.get().ties().stream()
                .filter(each -> each.joint().equals(cell.joint().name()))
                .findFirst()
                .orElseThrow();
        int own = wheel == 0 ? tie.one() : tie.other();
        int mate = wheel == 0 ? tie.other() : tie.one();
        Placement frame = all.stream()
                .filter(each -> each.part().name().equals(shaft)
                        && each.placement().isCoaxial(all.get(own).placement()))
                .findFirst()
                .orElse(all.get(own))
                .placement();
        Vec3 toward = frame.local(all.get(mate).placement().point(middle(1 - wheel)));
        boolean inRing = wheel == 0 && cell.joint() instanceof GearMesh mesh && mesh.isInternal();
        return Degrees.atan2(toward.y(), toward.x()) + (inRing ? 180 : 0);
    }
}

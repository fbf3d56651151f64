import dev.millwright.design.Build;
import dev.millwright.design.Design;
import java.nio.file.Path;

/** Makes a spur gear, with its sheet in output/gear/parts/gear.pdf. */
public class Gear {
    public static void main(String[] arguments) {
        Build build = Design.make("gear", "teeth.count=24", "teeth.module=2", "teeth.face_width=20")
                .with("gear.bore", "16 H7")
                .with("gear.keyway", "auto")
                .with("gear.material", "C45")
                .build();
        build.write(Path.of("output/gear"));
        double mass = build.value("gear.mass").orElseThrow();
        System.out.println(build.status() + ": " + Math.round(mass * 1000) + " g");
    }
}

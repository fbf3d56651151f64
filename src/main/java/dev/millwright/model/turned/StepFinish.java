package dev.millwright.model.turned;

import dev.millwright.base.schema.Fields;
import dev.millwright.base.standards.Iso286;
import dev.millwright.base.units.Size;
import dev.millwright.model.face.Step;
import dev.millwright.model.face.StepForm;
import dev.millwright.model.gear.SplineTeeth;
import java.util.Optional;

/** What the file asks of one step's surface; whatever it leaves open follows from the step's tolerance. */
record StepFinish(
        Step step,
        Optional<Double> roughness,
        Optional<Double> runout,
        Optional<Double> shoulderRunout,
        Optional<Boolean> datum) {
    static StepFinish read(StepInput source) {
        Fields keys = source.fields();
        Step step = source.step();
        if (step.diameter().isEmpty() && !(step.form() instanceof StepForm.TaperForm)) {
            keys.forbid("except on a plain cylinder or a standard taper", StepKeys.DATUM);
        }
        return new StepFinish(
                step,
                keys.find(StepKeys.ROUGHNESS),
                keys.find(StepKeys.RUNOUT),
                keys.find(StepKeys.SHOULDER_RUNOUT),
                keys.find(StepKeys.DATUM));
    }

    /** The ISO grade that the step's tolerance amounts to; a standard taper counts as a ground seat. */
    Optional<Integer> grade() {
        // A splined bore is centred by its minor diameter.
        Optional<Size> diameter = step.diameter()
                .or(() -> step.spline().filter(SplineTeeth::internal).map(SplineTeeth::minor));
        return step.form() instanceof StepForm.TaperForm ? Optional.of(6) : diameter.flatMap(Iso286::gradeOf);
    }

    /** Whether the step locates another part closely: IT8 or finer. */
    boolean isPrecise() {
        return grade().filter(grade -> grade <= 8).isPresent();
    }

    /** Ra in µm: ground for IT6 and finer, fine turned or reamed for IT7 and IT8. */
    Optional<Double> ra() {
        return roughness.or(() -> grade().filter(grade -> grade <= 8).map(grade -> grade <= 6 ? 0.8 : 1.6));
    }

    StepFinish orRoughness(double other) {
        return ra().isPresent() ? this : new StepFinish(step, Optional.of(other), runout, shoulderRunout, datum);
    }
}

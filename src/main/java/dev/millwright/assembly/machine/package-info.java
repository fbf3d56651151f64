/**
 * Internal. The one model of the machine, made from its joints: what turns with what and which way, what carries
 * torque, radial load and thrust from part to part, and what each part weighs and is made of.
 *
 * <p>{@link dev.millwright.assembly.machine.MachineModel} is the way in. It reads no more of a design than a question needs,
 * since calculations size the very parts that they ask about. A calculation whose results may size a part asks through
 * {@link dev.millwright.base.schema.Fields#settled}, which turns such a loop into an iteration.
 */
package dev.millwright.assembly.machine;
